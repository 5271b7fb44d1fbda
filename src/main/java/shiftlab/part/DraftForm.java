package shiftlab.part;

import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import shiftlab.assignment.Studying;
import shiftlab.attempt.Outcome;
import shiftlab.attempt.Revision;
import shiftlab.form.Conflict;
import shiftlab.form.Gap;
import shiftlab.http.Form;
import shiftlab.http.Visit;

/**
 * What the form of a draft carries, for {@code attempt/draft}. The conflicts are those of a stale
 * tab. The gaps are present when the student is being asked whether to hand in.
 */
public record DraftForm(
    int student,
    int revision,
    Revision stored,
    boolean posted,
    List<Conflict> conflicts,
    @Nullable List<Gap> gaps,
    boolean askedAgain) {
  static final String ASK = "ask";

  /** Sent with a yes to a question that was asked before the deadline. */
  static final String ON_TIME = "on-time";

  private static final int MAX_WRITER = 64;

  /** What a posted form says of the draft that it builds on. */
  public record Sent(@Nullable Integer baseRevision, String writer, int edits) {
    public static Sent in(Form form) {
      OptionalInt base = form.integer(form.has("overwrite") ? "overwrite" : "revision");
      String writer = form.text("writer");
      return new Sent(
          base.isPresent() ? base.getAsInt() : null,
          writer.length() > MAX_WRITER ? "" : writer,
          form.integer("edits").orElse(0));
    }
  }

  /** A page whose text is not saved goes on building on the revision that it knew. */
  public static DraftForm of(
      Visit visit,
      Studying at,
      Revision stored,
      Reply reply,
      Supplier<List<Conflict>> conflicts,
      Supplier<List<Gap>> gaps) {
    Integer base = reply.isSaved() ? null : Sent.in(visit.form()).baseRevision();
    boolean again = visit.isPost() && visit.form().has(ON_TIME);
    boolean asks = again || (visit.isPost() && visit.form().has(ASK));
    return new DraftForm(
        at.student().id(),
        Objects.requireNonNullElse(base, stored.revision()),
        stored,
        visit.isPost(),
        reply.kind() == Outcome.Kind.CONFLICT ? conflicts.get() : List.of(),
        asks && reply.equals(Reply.NONE) ? gaps.get() : null,
        again);
  }

  boolean asking() {
    return gaps != null;
  }
}
