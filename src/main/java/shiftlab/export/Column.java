package shiftlab.export;

import java.math.BigDecimal;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Student;
import shiftlab.http.Messages;

/**
 * A column of a spreadsheet whose rows are of type R. It has a stable id for scripts, and a heading
 * for people. Each format has its own way to write a value.
 */
record Column<R>(String id, String heading, Function<R, Value> value) {
  /** What a cell holds. A null stands for a blank cell. */
  sealed interface Value {}

  record Text(String text) implements Value {}

  /** A fixed word, which has an id in files for scripts and a translation in files for people. */
  record Term(String id, String word) implements Value {}

  /** A workbook shows the sign after the number, which stays a number. */
  record Figure(@Nullable BigDecimal number, String sign) implements Value {
    Figure(@Nullable BigDecimal number) {
      this(number, "");
    }

    Figure(int count) {
      this(BigDecimal.valueOf(count));
    }
  }

  record Time(@Nullable ZonedDateTime time) implements Value {
    Time {
      time = time == null ? null : time.truncatedTo(ChronoUnit.SECONDS);
    }
  }

  static <R> Column<R> of(String id, Messages messages, Function<R, Value> value) {
    return new Column<>(id, messages.get("export.column." + id), value);
  }

  /** The columns that say who a student is. */
  static <R> List<Column<R>> identity(Function<R, Student> student, Messages messages) {
    return List.of(
        of("name", messages, student.andThen(one -> new Text(one.name()))),
        of("group", messages, student.andThen(one -> new Text(one.group()))),
        of("number", messages, student.andThen(one -> new Figure(one.number()))),
        of("email", messages, student.andThen(one -> new Text(one.identity().email()))),
        of("id", messages, student.andThen(one -> new Text(one.identity().externalId()))));
  }
}
