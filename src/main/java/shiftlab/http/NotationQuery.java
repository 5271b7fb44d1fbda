package shiftlab.http;

import io.javalin.http.HttpStatus;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Consumer;
import shiftlab.search.Notation;

/**
 * Carries an assignment's notation in the addresses of the theory and practice that its cards lead
 * to. Those pages know no student, so the address is all that they have.
 */
public final class NotationQuery {
  private NotationQuery() {}

  /** The address with the notation added to its query. The handout's adds nothing. */
  public static String addedTo(String address, Notation notation) {
    return fields(notation).stream()
        .map(field -> field.name() + "=" + URLEncoder.encode(field.value(), StandardCharsets.UTF_8))
        .reduce(address, (start, pair) -> start + (start.contains("?") ? "&" : "?") + pair);
  }

  /** The same for a form that is sent as a query. */
  public static List<HiddenField> fields(Notation notation) {
    return notation.isHandout()
        ? List.of()
        : List.of(
            new HiddenField("table", notation.table().id()),
            new HiddenField("first-index", String.valueOf(notation.firstIndex())),
            new HiddenField("table-name", notation.name()));
  }

  /** The notation that the request's address names. Whatever it leaves out is the handout's. */
  public static Notation of(Visit visit) {
    Form query = visit.query();
    Notation usual = Notation.HANDOUT;
    return Notation.of(
            query.has("table") ? query.text("table") : usual.table().id(),
            query.has("first-index") ? query.text("first-index") : "" + usual.firstIndex(),
            query.has("table-name") ? query.text("table-name") : usual.name())
        .orElseThrow(() -> new Refusal(HttpStatus.NOT_FOUND, "practice.error.notation"));
  }

  /** Wraps a handler, so that its page is written in that notation. */
  public static Consumer<Visit> following(Consumer<Visit> handler) {
    return visit -> {
      visit.setMessages(visit.messages().writing(of(visit)));
      handler.accept(visit);
    };
  }
}
