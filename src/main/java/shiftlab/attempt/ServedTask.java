package shiftlab.attempt;

import com.fasterxml.jackson.core.type.TypeReference;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import shiftlab.db.Stored;
import shiftlab.marking.typed.Reading;
import shiftlab.marking.typed.SheetReader;
import shiftlab.marking.typed.TypedSheet;
import shiftlab.search.Coding;
import shiftlab.search.Letters;
import shiftlab.search.Task;
import shiftlab.security.Secrets;

/** A task as a student was given it. It is stored whole, so no later edit of a set reaches it. */
public record ServedTask(int variant, Task task, Coding coding, boolean codingFixed) {
  private static final TypeReference<Json> JSON = new TypeReference<>() {};

  private record Json(
      String text,
      String pattern,
      int prime,
      int radix,
      List<Integer> digits,
      boolean codingFixed) {}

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

  public String stored() {
    return Stored.json(
        new Json(
            task.text().toString(),
            task.pattern().toString(),
            task.prime(),
            task.radix(),
            List.copyOf(coding.byLetter().values()),
            codingFixed));
  }

  public static ServedTask of(ResultSet row) throws SQLException {
    Json json = Stored.parse(row.getString("task"), JSON);
    Task task =
        new Task(Letters.of(json.text()), Letters.of(json.pattern()), json.prime(), json.radix());
    return new ServedTask(
        row.getInt("variant"), task, Coding.inOrder(task, json.digits()), json.codingFixed());
  }
}
