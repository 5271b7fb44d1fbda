package shiftlab.attempt;

import java.util.List;
import shiftlab.marking.typed.Reading;
import shiftlab.marking.typed.SheetReader;
import shiftlab.marking.typed.TypedSheet;
import shiftlab.search.Coding;
import shiftlab.search.Letters;
import shiftlab.search.Task;
import shiftlab.security.Secrets;

/** A task as a student was given it. It is stored whole, so no later edit of a set reaches it. */
public record ServedTask(int variant, Task task, Coding coding, boolean codingFixed) {

  /** The stored form, whose components must keep their names. */
  public record Json(
      String text,
      String pattern,
      int prime,
      int radix,
      List<Integer> digits,
      boolean codingFixed) {
    public ServedTask served(int variant) {
      Task task = new Task(Letters.of(text), Letters.of(pattern), prime, radix);
      return new ServedTask(variant, task, Coding.inOrder(task, digits), codingFixed);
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
                + (codingFixed ? coding : ""))
        .substring(0, 16);
  }

  public Reading read(TypedSheet typed) {
    return codingFixed || !typed.hasCoding()
        ? SheetReader.read(task, coding, typed)
        : SheetReader.read(task, typed);
  }

  public Json json() {
    return new Json(
        task.text().toString(),
        task.pattern().toString(),
        task.prime(),
        task.radix(),
        List.copyOf(coding.byLetter().values()),
        codingFixed);
  }
}
