package shiftlab.signal;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Student;
import shiftlab.account.Students;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.Teaching;
import shiftlab.attempt.Attempts;
import shiftlab.attempt.StudentTasks;
import shiftlab.db.Database;
import shiftlab.grade.Grades;
import shiftlab.http.Fragment;
import shiftlab.http.Messages;
import shiftlab.part.Parts;
import shiftlab.part.StudentSignals;
import shiftlab.part.worksheet.HandedInSheets;
import shiftlab.part.written.Answers;
import shiftlab.part.written.Questions;

/** Works out an assignment's signals from the work as it stands. None is stored. */
public final class Signals implements StudentSignals {
  private final Database database;

  private final SheetSignals sheets;
  private final TextSignals texts;
  private final SignalViews views;

  public Signals(
      Database database, Students students, StudentTasks tasks, Parts parts, Grades grades) {
    this.database = database;
    HandedInSheets handedIn = new HandedInSheets(database);
    Attempts attempts = new Attempts(database);

    Questions questions = new Questions(database);
    Answers answers = new Answers(database);
    sheets = new SheetSignals(students, tasks, handedIn, grades);
    texts = new TextSignals(database, parts, attempts, questions, answers);
    views =
        new SignalViews(
            students,
            tasks,
            new SheetEvidence(handedIn, tasks),
            new TextEvidence(parts, attempts, questions, answers));
  }

  @Override
  public Found of(Assignment assignment) {
    return new Found(
        database.snapshot(
            () ->
                Stream.concat(sheets.in(assignment).stream(), texts.in(assignment).stream())
                    .collect(Collectors.groupingBy(Signal::studentId))));
  }

  /** The signals of one assignment, as they stood at one moment. */
  public final class Found implements StudentSignals.Found {
    private final Map<Integer, List<Signal>> byStudent;

    private Found(Map<Integer, List<Signal>> byStudent) {
      this.byStudent = byStudent;
    }

    /** By the student's id. A student without signals has no entry. */
    public Map<Integer, List<Signal>> byStudent() {
      return byStudent;
    }

    public List<Signal> of(Student student) {
      return byStudent.getOrDefault(student.id(), List.of());
    }

    @Override
    public List<String> kinds(Student student) {
      return of(student).stream()
          .map(Signal::kind)
          .distinct()
          .sorted()
          .map(Messages::idOf)
          .toList();
    }

    public List<SignalView> views(Teaching at, Student student, Messages messages) {
      return views.of(at, student, of(student), messages);
    }

    @Override
    public Fragment evidence(
        Teaching at, Student student, @Nullable String part, Messages messages) {
      List<Signal> wanted =
          of(student).stream().filter(one -> part == null || part.equals(one.part())).toList();
      return new Fragment("signal/signals", "list", views.of(at, student, wanted, messages));
    }
  }
}
