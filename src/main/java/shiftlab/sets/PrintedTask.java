package shiftlab.sets;

import org.jspecify.annotations.Nullable;
import shiftlab.account.Student;
import shiftlab.attempt.ServedTask;
import shiftlab.search.Coding;
import shiftlab.search.Task;
import shiftlab.variant.Variant;

/** A task on paper: a student's, or just a variant of a set. */
public record PrintedTask(@Nullable Student student, ServedTask served) {
  static PrintedTask of(Variant variant) {
    return new PrintedTask(
        null,
        new ServedTask(
            variant.number(), variant.task(), Coding.alphabetical(variant.task()), false));
  }

  public Task task() {
    return served.task();
  }

  String coding() {
    return served.coding().toString();
  }
}
