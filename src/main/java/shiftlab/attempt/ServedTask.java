package shiftlab.attempt;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.jspecify.annotations.Nullable;
import shiftlab.marking.typed.Reading;
import shiftlab.marking.typed.SheetReader;
import shiftlab.marking.typed.TypedSheet;
import shiftlab.search.Coding;
import shiftlab.search.Letters;
import shiftlab.search.Notation;
import shiftlab.search.Task;
import shiftlab.security.Secrets;

/** A task as a student was given it. It is stored whole, so no later edit of a set reaches it. */
public record ServedTask(
    int variant, Task task, Coding coding, boolean codingFixed, Notation notation) {
  /**
   * The stored form, whose components must keep their names. The handout's notation is left out, so
   * that equal tasks have equal texts.
   */
  public record Json(
      String text,
      String pattern,
      int prime,
      int radix,
      List<Integer> digits,
      boolean codingFixed,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String notation) {
    public ServedTask served(int variant) {
      Task task = new Task(Letters.of(text), Letters.of(pattern), prime, radix);
      return new ServedTask(
          variant, task, Coding.inOrder(task, digits), codingFixed, Notation.byId(notation));
    }
  }

  /** Lets a form say which task it was filled in for. */
  public String key() {
    return Secrets.hash(
            task.text()
                + " "
                + task.pattern()
                + " "
                + task.prime()
                + " "
                + task.radix()
                + (codingFixed ? coding : "")
                + (notation.isHandout() ? "" : notation.id()))
        .substring(0, 16);
  }

  public Reading read(TypedSheet typed) {
    return codingFixed || !typed.hasCoding()
        ? SheetReader.read(task, coding, notation, typed)
        : SheetReader.read(task, notation, typed);
  }

  public Json json() {
    return new Json(
        task.text().toString(),
        task.pattern().toString(),
        task.prime(),
        task.radix(),
        List.copyOf(coding.byLetter().values()),
        codingFixed,
        notation.isHandout() ? null : notation.id());
  }
}
