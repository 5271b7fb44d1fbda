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

/** The stored rooms, and the passes with which single students may begin without a room's code. */
record Rooms(Database database) {
  /** Who let a student begin, and when that go will end. */
  record Pass(int instructorId, Instant ends) {}

  /** The newest first. Only each group's latest room is kept. */
  List<Room> all(Assignment assignment) {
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

  Optional<Room> of(Assignment assignment, String group) {
    return all(assignment).stream().filter(room -> room.group().equals(group)).findFirst();
  }

  /** The rooms for this student's group and for everyone, the newest first. */
  List<Room> of(Assignment assignment, Student student) {
    return all(assignment).stream().filter(room -> room.isFor(student)).toList();
  }

  void put(Assignment assignment, Room room) {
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

  /** The passes that have not run out, by the student's id. */
  Map<Integer, Pass> passes(Assignment assignment, Instant now) {
    return database.byId(
        "SELECT student_id, instructor_id, ends_at FROM defence_pass WHERE assignment_id = ? AND ends_at > ?",
        row -> new Pass(row.getInt("instructor_id"), Stored.instant(row, "ends_at")),
        assignment.id(),
        now.toEpochMilli());
  }

  /** A null pass takes the student's away. */
  void setPass(Assignment assignment, Student student, @Nullable Pass pass) {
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
