package shiftlab.account;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import shiftlab.db.Database;

/**
 * Gives out students' access codes, and stores only their hashes. Codes are issued in batches.
 * Those of one batch are derived from its random key, so whoever holds that key can print them
 * again.
 */
public record AccessCodes(Database database, Students students) {
  /** A code with its owner, as it is printed on a slip of paper. */
  public record Slip(Student student, AccessCode code) {}

  /** Replaces the students' codes with those of the batch that has this key. */
  public List<Slip> issue(List<Student> owners, String batch) {
    List<Slip> slips = owners.stream().map(owner -> slip(owner, batch)).toList();
    database.change(() -> slips.forEach(this::store));
    return slips;
  }

  /** The codes of a batch that have not been replaced since. */
  public List<Slip> batch(int courseId, String batch) {
    Set<String> hashes =
        new HashSet<>(
            database.list(
                "SELECT code_hash FROM student WHERE course_id = ? AND code_hash IS NOT NULL",
                row -> row.getString("code_hash"),
                courseId));
    return students.enrolled(courseId).stream()
        .map(student -> slip(student, batch))
        .filter(slip -> hashes.contains(slip.code().hash()))
        .toList();
  }

  /** The student whom the code signs in. */
  public Optional<Student> owner(AccessCode code) {
    return holder(code).filter(student -> !student.removed());
  }

  /** The student who has the code, even if they have been removed from the course. */
  public Optional<Student> holder(AccessCode code) {
    return database.find("SELECT * FROM student WHERE code_hash = ?", Students::read, code.hash());
  }

  /**
   * Gives the student this code, and signs out whoever used another. Call it inside a transaction.
   */
  public void store(Slip slip) {
    if (database.update(
            "UPDATE student SET code_hash = ?1 WHERE id = ?2 AND coalesce(code_hash, '') <> ?1",
            slip.code().hash(),
            slip.student().id())
        > 0) {
      students.signOut(slip.student());
    }
  }

  private static Slip slip(Student student, String batch) {
    return new Slip(
        student, AccessCode.derivedFrom(batch + " " + student.id() + " " + student.seed()));
  }
}
