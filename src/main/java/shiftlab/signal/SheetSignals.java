package shiftlab.signal;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import shiftlab.account.Student;
import shiftlab.account.Students;
import shiftlab.assignment.Assignment;
import shiftlab.attempt.Attempt;
import shiftlab.attempt.StudentTasks;
import shiftlab.grade.Grades;
import shiftlab.marking.Half;
import shiftlab.marking.Marks;
import shiftlab.part.worksheet.HandedInSheets;
import shiftlab.roster.matching.Namesakes;
import shiftlab.search.Task;

/**
 * Finds the signals that worksheets and the class list give. Only sheets of the same task are
 * compared, by {@link Guessing}, {@link TakenHashes} and {@link SharedValues}.
 */
final class SheetSignals {
  /** The cache's size, which holds some 5,000 students' work. */
  private static final long MOST_BYTES = 16 << 20;

  private static final int CELL_BYTES = 20;

  private final Students students;
  private final StudentTasks tasks;
  private final HandedInSheets handedIn;
  private final Grades grades;

  /** By the assignment's id. */
  private final LruCache<Integer, Pass> passes = new LruCache<>(MOST_BYTES, SheetSignals::bytes);

  /**
   * What one call worked out, so that the next marks only new sheets and compares only their tasks.
   */
  private record Pass(
      Set<Half> asked,
      Memo<String, SheetFacts> facts,
      Memo<List<StudentSheet>, List<Signal>> signals,
      Memo<Unlisted, Map<Integer, List<Integer>>> namesakes) {}

  SheetSignals(Students students, StudentTasks tasks, HandedInSheets handedIn, Grades grades) {
    this.students = students;
    this.tasks = tasks;
    this.handedIn = handedIn;
    this.grades = grades;
  }

  List<Signal> in(Assignment assignment) {
    Pass pass = begin(assignment);
    List<Student> takingPart = grades.studentsWithExcused(assignment);
    Map<Task, List<StudentSheet>> byTask = new LinkedHashMap<>();
    Map<Integer, Task> held = new HashMap<>();
    for (StudentSheet sheet : sheets(assignment, takingPart, pass)) {
      byTask.computeIfAbsent(sheet.facts().task(), unused -> new ArrayList<>()).add(sheet);
      if (!sheet.isAttempt()) {
        held.put(sheet.studentId(), sheet.facts().task());
      }
    }
    List<Signal> signals = new ArrayList<>();
    for (List<StudentSheet> sheets : byTask.values()) {
      signals.addAll(pass.signals().get(sheets, () -> compare(sheets, pass.asked())));
    }
    boolean byNumber = !assignment.settings().tasks().isPersonal();
    Unlisted lines = Unlisted.among(takingPart, students, assignment.course().id()).orElse(null);
    if (lines != null) {
      Map<Integer, List<Integer>> namesakes =
          pass.namesakes().get(lines, () -> Namesakes.of(lines.joined(), lines.listed()));
      signals.addAll(lines.signals(namesakes, held, byNumber));
    }
    finish(assignment, pass);
    return signals;
  }

  private List<StudentSheet> sheets(Assignment assignment, List<Student> takingPart, Pass pass) {
    if (pass.asked().isEmpty()) {
      return List.of();
    }
    Map<Task, Task> shared = new HashMap<>();
    Function<Marks, SheetFacts> facts =
        marks ->
            new SheetFacts(
                shared.computeIfAbsent(marks.sheet().task(), task -> task),
                marks.within(pass.asked()));
    Map<Integer, String> taskTexts = tasks.taskTexts(assignment);
    Set<Integer> ids = new HashSet<>();
    List<StudentSheet> sheets = new ArrayList<>();
    for (Student student : takingPart) {
      ids.add(student.id());
      String task = taskTexts.get(student.id());
      if (task != null) {
        Supplier<SheetFacts> solve =
            () -> facts.apply(StudentSheet.solved(tasks.taskOf(assignment, student)));
        sheets.add(
            new StudentSheet(student.id(), 0, Instant.EPOCH, 0, pass.facts().get(task, solve)));
      }
    }
    List<Attempt> attempts = handedIn.attempts(assignment);
    Map<Integer, List<Attempt>> inOrder =
        attempts.stream()
            .collect(
                Collectors.groupingBy(
                    Attempt::studentId,
                    Collectors.collectingAndThen(Collectors.toList(), Attempt::inOrder)));
    for (Attempt attempt : attempts) {
      if (ids.contains(attempt.studentId())) {
        Supplier<SheetFacts> read = () -> facts.apply(handedIn.of(assignment, attempt).marks());
        sheets.add(
            new StudentSheet(
                attempt.studentId(),
                attempt.number(),
                attempt.submittedAt(),
                inOrder.getOrDefault(attempt.studentId(), List.of()).indexOf(attempt),
                pass.facts().get(attempt.fingerprint(), read)));
      }
    }
    return sheets;
  }

  /** The sheets are those of one task. */
  private static List<Signal> compare(List<StudentSheet> sheets, Set<Half> asked) {
    Collection<List<StudentSheet>> byStudent =
        sheets.stream().collect(Collectors.groupingBy(StudentSheet::studentId)).values();
    List<Signal> signals = new ArrayList<>();
    byStudent.forEach(own -> Guessing.of(own, asked).ifPresent(signals::add));
    SharedValues shared =
        new SharedValues(
            sheets, asked, signals.stream().map(Signal::studentId).collect(Collectors.toSet()));
    TakenHashes taken = new TakenHashes(sheets);
    byStudent.forEach(own -> taken.of(own).ifPresent(signals::add));
    Map<Integer, Set<Integer>> takers = takersBySource(signals);
    for (List<StudentSheet> own : byStudent) {
      shared.of(own, takers.getOrDefault(own.get(0).studentId(), Set.of())).ifPresent(signals::add);
    }
    return signals;
  }

  /**
   * Who took hashes from each student. Wrong values that came along with the hashes are held
   * against the taker only.
   */
  private static Map<Integer, Set<Integer>> takersBySource(List<Signal> signals) {
    Map<Integer, Set<Integer>> takers = new HashMap<>();
    for (Signal signal : signals) {
      if (signal.kind() == Signal.Kind.CLASSMATES_CODING) {
        for (Signal.Other source : signal.others()) {
          takers
              .computeIfAbsent(source.studentId(), unused -> new HashSet<>())
              .add(signal.studentId());
        }
      }
    }
    return takers;
  }

  private Pass begin(Assignment assignment) {
    Set<Half> asked = assignment.grading().scheme().halves();
    Pass last = passes.get(assignment.id());
    return last == null || !last.asked().equals(asked)
        ? new Pass(asked, new Memo<>(), new Memo<>(), new Memo<>())
        : new Pass(asked, last.facts().next(), last.signals().next(), last.namesakes().next());
  }

  private void finish(Assignment assignment, Pass pass) {
    List.of(pass.facts(), pass.signals(), pass.namesakes()).forEach(Memo::finish);
    passes.put(assignment.id(), pass);
  }

  private static long bytes(Pass pass) {
    return CELL_BYTES * pass.facts().values().stream().mapToLong(SheetFacts::size).sum();
  }
}
