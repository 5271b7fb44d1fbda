package shiftlab.http;

import io.javalin.http.HttpStatus;
import java.util.Arrays;
import java.util.List;

/** Thrown to end a request with an error page, which names the cause in the reader's language. */
public final class Refusal extends RuntimeException {
  private final HttpStatus status;
  private final String messageKey;
  private final List<String> details;

  public Refusal(HttpStatus status, String messageKey, Object... details) {
    super(messageKey, null, false, false);
    this.status = status;
    this.messageKey = messageKey;
    this.details = Arrays.stream(details).map(String::valueOf).toList();
  }

  public static Refusal notFound() {
    return new Refusal(HttpStatus.NOT_FOUND, "site.error.not-found");
  }

  Page page(Messages messages) {
    String heading =
        switch (status) {
          case NOT_FOUND -> "site.error.heading.not-found";
          case INTERNAL_SERVER_ERROR, SERVICE_UNAVAILABLE -> "site.error.heading.failed";
          default -> "site.error.heading.refused";
        };
    return Page.of(
            "fragments/error", messages.get(heading), messages.get(messageKey, details.toArray()))
        .withStatus(status);
  }
}
