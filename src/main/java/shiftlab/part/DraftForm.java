package shiftlab.part;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import shiftlab.attempt.Draft;
import shiftlab.attempt.Edit;
import shiftlab.attempt.Receipt;
import shiftlab.form.Conflict;
import shiftlab.form.Gap;
import shiftlab.http.Form;

/**
 * What a draft's form carries besides its texts, for the fragments of {@code part/draft}.
 *
 * @param revision the one that the page builds on
 * @param conflicts the fields in which the page differs from what another tab has saved
 * @param gaps what is still blank, while the student is being asked whether to hand in; otherwise
 *     null
 */
public record DraftForm(
    int student,
    int revision,
    Draft stored,
    boolean posted,
    List<Conflict> conflicts,
    @Nullable List<Gap> gaps,
    boolean askedAgain) {
  /** The button that asks whether to hand in. */
  static final String ASK = "ask";

  /**
   * The button that confirms a hand-in has this name if the question was asked before the deadline.
   */
  static final String ON_TIME = "on-time";

  private static final int MAX_WRITER = 64;

  static Edit edit(Form form, Map<String, String> texts) {
    String writer = form.text("writer");
    return new Edit(
        texts,
        false,
        "",
        baseRevision(form),
        writer.length() > MAX_WRITER ? "" : writer,
        form.integer("edits").orElse(0));
  }

  private static @Nullable Integer baseRevision(Form form) {
    OptionalInt base = form.integer(form.has("overwrite") ? "overwrite" : "revision");
    return base.isPresent() ? base.getAsInt() : null;
  }

  /** If the posted texts were not saved, the page goes on building on the revision that it had. */
  public static DraftForm of(
      PartVisit visit,
      Draft stored,
      Reply reply,
      Supplier<List<Conflict>> conflicts,
      Supplier<List<Gap>> gaps) {
    Integer base = reply.isSaved() ? null : baseRevision(visit.form());
    boolean again = visit.isPost() && visit.form().has(ON_TIME);
    boolean asks = again || (visit.isPost() && visit.form().has(ASK));
    return new DraftForm(
        visit.student().id(),
        Objects.requireNonNullElse(base, stored.revision()),
        stored,
        visit.isPost(),
        reply.kind() == Receipt.Kind.CONFLICT ? conflicts.get() : List.of(),
        asks && reply.equals(Reply.NONE) ? gaps.get() : null,
        again);
  }

  boolean asking() {
    return gaps != null;
  }
}
