package shiftlab.export;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.Set;
import java.util.stream.Stream;
import shiftlab.account.Course;
import shiftlab.account.Student;
import shiftlab.db.Database;

/**
 * Writes the rows that erasing would delete, as JSON. It finds the tables by their columns, so that
 * a new table cannot be forgotten.
 */
public record StoredRows(Database database) {
  private static final JsonFactory JSON =
      JsonFactory.builder().disable(StreamWriteFeature.AUTO_CLOSE_TARGET).build();

  /**
   * The tables and columns that are left out, because they would let a reader sign in or work out
   * students' tasks.
   */
  private static final Set<String> SECRETS =
      Set.of("session", "invitation", "code_hash", "join_token", "link_token", "seed");

  /** The condition has one parameter: the id of the student or the course. */
  private record Selection(String table, String condition) {}

  public void write(Student student, OutputStream out) throws IOException {
    write(
        Stream.concat(Stream.of(new Selection("student", "id = ?")), having("student_id", "= ?")),
        student.id(),
        out);
  }

  public void write(Course course, OutputStream out) throws IOException {
    write(
        Stream.of(
                Stream.of(new Selection("course", "id = ?")),
                having("course_id", "= ?"),
                having("assignment_id", "IN (SELECT id FROM assignment WHERE course_id = ?)"))
            .flatMap(selections -> selections),
        course.id(),
        out);
  }

  private Stream<Selection> having(String column, String test) {
    return database.tablesWith(column).stream()
        .filter(table -> !SECRETS.contains(table))
        .map(table -> new Selection(table, column + " " + test));
  }

  private void write(Stream<Selection> selections, int id, OutputStream out) throws IOException {
    try (JsonGenerator json = JSON.createGenerator(out)) {
      json.writeStartObject();
      for (Selection selection : selections.toList()) {
        json.writeArrayFieldStart(selection.table());
        database.list(
            "SELECT * FROM " + selection.table() + " WHERE " + selection.condition(),
            row -> writeRow(row, json),
            id);
        json.writeEndArray();
      }
      json.writeEndObject();
    }
  }

  private static boolean writeRow(ResultSet row, JsonGenerator json) throws SQLException {
    ResultSetMetaData columns = row.getMetaData();
    try {
      json.writeStartObject();
      for (int column = 1; column <= columns.getColumnCount(); column++) {
        if (!SECRETS.contains(columns.getColumnName(column))) {
          json.writeObjectField(columns.getColumnName(column), row.getObject(column));
        }
      }
      json.writeEndObject();
      return true;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
