package shiftlab.account;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import shiftlab.db.Database;
import shiftlab.roster.EmptyLines;
import shiftlab.roster.Pairing;
import shiftlab.roster.PersonName;

/**
 * Hands out access codes, of which only hashes are stored. The codes of one batch follow from its
 * random key, so whoever holds that key can print them again.
 */
public final class AccessCodes {
  private final Database database;
  private final Students students;
  private final EmptyLines emptyLines;

  /** A code with its owner. */
  public record Slip(Student student, AccessCode code) {}

  public AccessCodes(Database database, Students students) {
    this.database = database;
    this.students = students;
    emptyLines = new EmptyLines(database);
  }

  /** Replaces the students' codes, and signs out whoever used the old ones. */
  public List<Slip> issue(List<Student> owners, String batch) {
    List<Slip> slips = owners.stream().map(owner -> slip(owner, batch)).toList();
    database.change(() -> slips.forEach(this::store));
    return slips;
  }

  /** The codes of a batch that are still in force. */
  public List<Slip> batch(int courseId, String batch) {
    Set<String> hashes =
        new HashSet<>(
            database.list(
                "SELECT code_hash FROM student WHERE course_id = ? AND code_hash IS NOT NULL",
                row -> row.getString(1),
                courseId));
    return students.enrolled(courseId).stream()
        .map(student -> slip(student, batch))
        .filter(slip -> hashes.contains(slip.code().hash()))
        .toList();
  }

  public Optional<Student> owner(AccessCode code) {
    return database.find(
        "SELECT * FROM student WHERE code_hash = ? AND NOT removed", Students::read, code.hash());
  }

  /**
   * Gives a code to someone who came by the join link. They take their line of the list if it is
   * empty and has no code yet, and otherwise get a new line, for the instructor to see.
   *
   * @return empty if the course is full
   */
  public Optional<Slip> join(int courseId, Identity claim, String formKey) {
    return join(courseId, claim, formKey, 0);
  }

  /**
   * The same, where they have said that they are one of the {@link #possibleLines}, or with 0 none.
   */
  public Optional<Slip> join(int courseId, Identity claim, String formKey, int chosenId) {
    AccessCode code = joiningCode(courseId, claim, formKey);
    return database.write(
        () -> {
          Optional<Slip> slip =
              holder(code)
                  .or(() -> lineFor(courseId, claim, chosenId))
                  .filter(found -> !found.removed())
                  .map(found -> new Slip(found, code));
          slip.ifPresent(this::store);
          return slip;
        });
  }

  /**
   * The empty, unclaimed lines that have this name, where its group and number point to no line.
   */
  public List<Student> possibleLines(int courseId, Identity claim, String formKey) {
    List<Student> unclaimed = unclaimed(courseId, claim);
    return holder(joiningCode(courseId, claim, formKey)).isPresent()
            || sureLine(unclaimed, claim).isPresent()
        ? List.of()
        : offered(unclaimed, claim);
  }

  /** A form that is sent twice gives one code, and so one line. */
  private static AccessCode joiningCode(int courseId, Identity claim, String formKey) {
    return AccessCode.derivedFrom(
        courseId + " " + formKey + " " + claim.name() + " " + claim.group() + " " + claim.number());
  }

  private Optional<Student> holder(AccessCode code) {
    return database.find("SELECT * FROM student WHERE code_hash = ?", Students::read, code.hash());
  }

  private Optional<Student> lineFor(int courseId, Identity claim, int chosenId) {
    List<Student> unclaimed = unclaimed(courseId, claim);
    return sureLine(unclaimed, claim)
        .filter(emptyLines::isEmpty)
        .or(
            () ->
                offered(unclaimed, claim).stream()
                    .filter(listed -> listed.id() == chosenId)
                    .findFirst())
        .or(
            () ->
                students.addIfRoom(
                    courseId,
                    claim.inGroup(Names.groupAmong(students.groups(courseId), claim.group())),
                    Origin.LINK));
  }

  /** A line that a platform's user opens has no code either, but is in use. */
  private List<Student> unclaimed(int courseId, Identity claim) {
    PersonName name = PersonName.of(claim.name());
    return database
        .list(
            "SELECT * FROM student WHERE course_id = ? AND code_hash IS NULL AND NOT removed AND id NOT IN (SELECT student_id FROM lti_student) ORDER BY id",
            Students::read,
            courseId)
        .stream()
        .filter(
            listed -> {
              PersonName other = PersonName.of(listed.name());
              return name.hasFirstWordOf(other) && name.fits(other);
            })
        .toList();
  }

  /** Guessing initials must not show the list to whoever has the link. */
  private List<Student> offered(List<Student> unclaimed, Identity claim) {
    return PersonName.of(claim.name()).hasTwoWholeWords()
        ? unclaimed.stream().filter(emptyLines::isEmpty).limit(Pairing.MAX_CANDIDATES).toList()
        : List.of();
  }

  private static Optional<Student> sureLine(List<Student> unclaimed, Identity claim) {
    String group = Names.groupKey(claim.group());
    List<Student> placed =
        unclaimed.stream()
            .filter(
                listed ->
                    listed.number() == claim.number()
                        && (listed.group().isEmpty()
                            || Names.groupKey(listed.group()).equals(group)))
            .toList();
    return placed.size() == 1 ? Optional.of(placed.get(0)) : Optional.empty();
  }

  private void store(Slip slip) {
    String hash = slip.code().hash();
    int id = slip.student().id();
    if (database.update(
            "UPDATE student SET code_hash = ? WHERE id = ? AND coalesce(code_hash, '') <> ?",
            hash,
            id,
            hash)
        > 0) {
      database.update("DELETE FROM session WHERE student_id = ?", id);
    }
  }

  private static Slip slip(Student student, String batch) {
    return new Slip(
        student, AccessCode.derivedFrom(batch + " " + student.id() + " " + student.seed()));
  }
}
