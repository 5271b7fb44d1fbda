package shiftlab.part.defence;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Student;
import shiftlab.assignment.Assignment;
import shiftlab.db.Database;
import shiftlab.db.Stored;

/** An assignment's rooms, and the passes with which single students begin without a code. */
public record Rooms(Database database, Assignment assignment) {
  /** Who let a student begin, and when that go will end. */
  record Pass(int instructorId, Instant ends) {}

  /** Each group's latest. */
  public List<Room> all() {
    return database.list(
        "SELECT * FROM defence_room WHERE assignment_id = ? ORDER BY opened_at DESC",
        row ->
            new Room(
                row.getString("group_name"),
                row.getInt("instructor_id"),
                row.getString("code"),
                Stored.instant(row, "opened_at"),
                Stored.instant(row, "closes_at"),
                row.getInt("minutes")),
        assignment.id());
  }

  public Optional<Room> of(String group) {
    return all().stream().filter(room -> room.group().equals(group)).findFirst();
  }

  void put(Room room) {
    database.update(
        "DELETE FROM defence_room WHERE assignment_id = ? AND group_name = ?",
        assignment.id(),
        room.group());
    database.update(
        "INSERT INTO defence_room (assignment_id, group_name, instructor_id, code, opened_at, closes_at, minutes) VALUES (?, ?, ?, ?, ?, ?, ?)",
        assignment.id(),
        room.group(),
        room.instructorId(),
        room.code(),
        room.opened().toEpochMilli(),
        room.closes().toEpochMilli(),
        room.minutes());
  }

  /** Those that are still good, by the student's id. */
  Map<Integer, Pass> passes(Instant now) {
    return database.byId(
        "SELECT student_id, instructor_id, ends_at FROM defence_pass WHERE assignment_id = ? AND ends_at > ?",
        row -> new Pass(row.getInt("instructor_id"), Stored.instant(row, "ends_at")),
        assignment.id(),
        now.toEpochMilli());
  }

  /** A null pass takes the student's away. */
  void setPass(Student student, @Nullable Pass pass) {
    database.update(
        "DELETE FROM defence_pass WHERE assignment_id = ? AND student_id = ?",
        assignment.id(),
        student.id());
    if (pass != null) {
      database.update(
          "INSERT INTO defence_pass (assignment_id, student_id, instructor_id, ends_at) VALUES (?, ?, ?, ?)",
          assignment.id(),
          student.id(),
          pass.instructorId(),
          pass.ends().toEpochMilli());
    }
  }
}
