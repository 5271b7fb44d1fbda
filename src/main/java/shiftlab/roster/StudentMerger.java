package shiftlab.roster;

import java.time.Clock;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import shiftlab.account.Identity;
import shiftlab.account.Instructor;
import shiftlab.account.Origin;
import shiftlab.account.Student;
import shiftlab.account.Students;
import shiftlab.assignment.Allowance;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.Assignments;
import shiftlab.assignment.Teaching;
import shiftlab.attempt.StudentTasks;
import shiftlab.db.AutomaticCopy;
import shiftlab.db.Backups;
import shiftlab.db.Database;
import shiftlab.grade.Change;
import shiftlab.grade.ChangeLog;
import shiftlab.grade.Grade;
import shiftlab.grade.GradeMove;
import shiftlab.grade.Grades;
import shiftlab.part.NewTasks;
import shiftlab.part.Parts;
import shiftlab.part.SeenSolutions;
import shiftlab.part.WorkMerger;
import shiftlab.roster.matching.Namesakes;

/**
 * Makes one student of two entries of a course. The entry that is in use stays, so that the
 * student's code, their next inputs and the drafts on their device go on working. It takes over the
 * other's work.
 */
public record StudentMerger(
    Database database,
    Students students,
    Assignments assignments,
    StudentTasks tasks,
    Parts parts,
    Grades grades,
    ChangeLog log,
    SeenSolutions seen,
    NewTasks newTasks,
    PlatformUsers platform,
    Clock clock) {
  /** The entry that stays, and the one that is deleted. */
  public record Pair(Student kept, Student absorbed) {}

  /**
   * What each entry has in an assignment, and what the two have together. Where only one of two
   * things can stay, the other is among {@code givingWay}. As after a transfer, a student who has
   * seen the right values {@code needsNewTask} if the merger gives them more time.
   */
  record Outcome(
      Assignment assignment,
      Side kept,
      Side absorbed,
      Side merged,
      List<Change> givingWay,
      boolean needsNewTask) {

    /** Whether either entry has anything in the assignment. */
    boolean matters() {
      return merged.grade().hasBegun() || merged.grade().excused() || !givingWay.isEmpty();
    }

    boolean endsAnExcuse() {
      return !merged.grade().excused() && (kept.grade().excused() || absorbed.grade().excused());
    }

    Excuse.Place place() {
      return new Excuse.Place(
          assignment,
          merged.grade(),
          Stream.of(kept, absorbed)
              .allMatch(side -> assignment.isFor(side.grade().student().group())));
    }
  }

  /** A grade, and the variant of the next attempt if that is fixed. */
  record Side(Grade grade, Optional<Integer> variant) {}

  /** Decides which of the two stays. */
  public Pair pair(Student one, Student other) {
    Comparator<Student> inUse =
        Comparator.comparing(Student::hasCode)
            .thenComparing(student -> !student.removed())
            .thenComparing(student -> WorkMerger.lastUse(database, student, null))
            .thenComparing(Student::id);
    return inUse.compare(one, other) > 0 ? new Pair(one, other) : new Pair(other, one);
  }

  /**
   * The details to offer for the merged student. Those from the staff's list are preferred, since
   * they say more than what a student types in. The group and number are the later ones, since a
   * second entry in another group usually means a transfer.
   */
  public Identity proposal(Pair pair) {
    Comparator<Student> listed =
        Comparator.comparing((Student student) -> !student.removed())
            .thenComparing(student -> student.removed() || !students.originOf(student).isPlatform())
            .thenComparing(
                student ->
                    !(student.identity().email() + student.identity().externalId()).isEmpty())
            .thenComparing(student -> student.name().length())
            .thenComparing(student -> -student.id());
    Identity details =
        listed.compare(pair.kept(), pair.absorbed()) > 0
            ? Namesakes.merged(pair.kept().identity(), pair.absorbed().identity())
            : Namesakes.merged(pair.absorbed().identity(), pair.kept().identity());
    return Stream.of(pair.kept(), pair.absorbed())
        .filter(this::hasSoundGroup)
        .max(Comparator.comparing(Student::id))
        .filter(newer -> !newer.group().equals(details.group()))
        .map(newer -> details.inGroup(newer.group()).numbered(newer.number()))
        .orElse(details);
  }

  /** A group that a student has typed, and that nobody else is in, is more likely a slip. */
  private boolean hasSoundGroup(Student entry) {
    return !entry.removed()
        && !entry.group().isEmpty()
        && (students.originOf(entry) != Origin.LINK
            || students.enrolled(entry.courseId()).stream()
                .anyMatch(
                    other -> other.id() != entry.id() && other.group().equals(entry.group())));
  }

  /** Every assignment of the course, as merging would leave it. */
  List<Outcome> preview(Pair pair, Identity identity) {
    return database.trial(() -> merge(pair, identity, ""));
  }

  /**
   * Makes a backup, merges the two and gives the excuses. Every assignment's log tells of it, with
   * any grade that moves and whatever gives way.
   */
  void apply(Pair pair, Identity identity, List<Excuse> excuses, Instructor author, String reason) {
    Runnable merging =
        () -> {
          for (Outcome outcome : merge(pair, identity, reason)) {
            record(pair, outcome, author, reason);
            if (outcome.needsNewTask()) {
              giveNewTask(outcome, author, reason);
            }
          }
          excuses.forEach(excuse -> excuse.give(assignments, log, author, reason));
        };
    Backups backups = database.backups();
    backups.undoably(
        AutomaticCopy.Kind.BEFORE_MERGER,
        clock.instant(),
        () -> exists(pair.kept()) && exists(pair.absorbed()),
        () -> database.change(merging));
  }

  private void giveNewTask(Outcome outcome, Instructor author, String reason) {
    Assignment assignment = outcome.assignment();
    newTasks.give(
        new Teaching(author, assignment),
        newTasks.unseen(assignment, assignment, List.of(outcome.merged().grade().student())),
        reason);
  }

  private boolean exists(Student student) {
    return students.find(student.courseId(), student.id()).isPresent();
  }

  private List<Outcome> merge(Pair pair, Identity identity, String reason) {
    Student kept = pair.kept();
    Student absorbed = pair.absorbed();
    List<Outcome> outcomes = new ArrayList<>();
    for (Assignment assignment : assignments.of(kept.courseId())) {
      Side ofKept = side(assignment, kept);
      Side ofAbsorbed = side(assignment, absorbed);
      List<Student> informed =
          Stream.of(ofKept.grade(), ofAbsorbed.grade())
              .filter(grade -> grade.opened() && seen.by(assignment, grade))
              .map(Grade::student)
              .toList();
      List<Change> givingWay =
          new WorkMerger(database, assignment, kept, absorbed, reason).merge(parts);
      Assignment after = mergeTerms(assignment, ofKept.grade(), ofAbsorbed.grade());
      Student both = kept.with(identity);
      Side merged = side(after, both);
      boolean needsNewTask =
          informed.stream().anyMatch(one -> SeenSolutions.givesMore(assignment, one, after, both))
              && seen.couldCopy(after, merged.grade(), both);
      outcomes.add(new Outcome(assignment, ofKept, ofAbsorbed, merged, givingWay, needsNewTask));
    }
    platform.merge(kept, absorbed);
    students.merge(kept, absorbed, identity);
    return outcomes;
  }

  /**
   * Gives the kept entry the better of the two's special terms, and returns the assignment with
   * them. One entry's excuse ends if the other has work that counts, so that no grade is lost.
   */
  private Assignment mergeTerms(Assignment assignment, Grade ofKept, Grade ofAbsorbed) {
    Student absorbed = ofAbsorbed.student();
    Allowance better =
        assignment.ownTermsOf(ofKept.student()).atLeast(assignment.ownTermsOf(absorbed));
    boolean counts =
        Stream.of(ofKept, ofAbsorbed).anyMatch(grade -> grade.hasWork() && !grade.excused());
    Allowance both = better.withExcuse(better.excused() && !counts);
    assignments.allow(assignment, new Allowance(absorbed.id(), null, 0, 0));
    assignments.allow(assignment, both);
    return assignment.with(both);
  }

  private void record(Pair pair, Outcome outcome, Instructor author, String reason) {
    Grade merged = outcome.merged().grade();
    Consumer<Change> logged =
        change -> log.record(outcome.assignment(), pair.kept(), author, change);
    String before = plain(pair.kept()) + " + " + plain(pair.absorbed());
    logged.accept(new Change(Change.Kind.MERGE, "", before, plain(merged.student()), reason));
    outcome.givingWay().forEach(logged);
    if (outcome.endsAnExcuse()) {
      logged.accept(Change.ofExcuse(false, reason));
    }
    Stream.of(outcome.kept(), outcome.absorbed())
        .filter(side -> side.grade().share() != null)
        .map(side -> new GradeMove(outcome.assignment(), side.grade(), merged))
        .filter(GradeMove::moves)
        .map(move -> move.asChange(Change.Kind.GRADE, reason))
        .forEach(logged);
  }

  private Side side(Assignment assignment, Student student) {
    return new Side(grades.of(assignment, student), tasks.variant(assignment, student));
  }

  /** The student's details for the log, which is in no language. */
  private static String plain(Student student) {
    Identity identity = student.identity();
    return Stream.of(
            identity.group(), "№" + identity.number(), identity.email(), identity.externalId())
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(", ", identity.name() + " (", ")"));
  }
}
