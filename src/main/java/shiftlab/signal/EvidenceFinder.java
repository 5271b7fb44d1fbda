package shiftlab.signal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import shiftlab.account.Student;
import shiftlab.account.Students;
import shiftlab.assignment.Teaching;
import shiftlab.attempt.Attempt;
import shiftlab.attempt.Attempts;
import shiftlab.attempt.ServedTask;
import shiftlab.attempt.StudentTasks;
import shiftlab.db.Database;
import shiftlab.http.Link;
import shiftlab.http.Messages;
import shiftlab.marking.Cell;
import shiftlab.marking.Marks;
import shiftlab.marking.Sheet;
import shiftlab.marking.Verdict;
import shiftlab.marking.typed.TypedSheet;
import shiftlab.part.program.ProgramRun;
import shiftlab.part.program.ProgramRuns;
import shiftlab.part.worksheet.HandedInSheet;
import shiftlab.part.worksheet.HandedInSheets;
import shiftlab.part.written.Answers;
import shiftlab.part.written.Question;
import shiftlab.part.written.Questions;
import shiftlab.search.Solution;
import shiftlab.signal.SignalEvidence.Pair;
import shiftlab.signal.SignalEvidence.Row;
import shiftlab.signal.SignalEvidence.Side;
import shiftlab.signal.SignalEvidence.Value;
import shiftlab.solution.Formulas;

/**
 * Lays a student's work beside that of the closest classmate. Work that was merged or erased since
 * the signal was found gives no evidence.
 */
record EvidenceFinder(
    Database database,
    Students students,
    StudentTasks tasks,
    Teaching at,
    Student student,
    Messages messages) {
  private static final SignalEvidence NONE = SignalEvidence.texts(List.of());

  private record Work(Student author, Attempt attempt) {}

  Optional<Student> classmate(int id) {
    return students.find(at.course().id(), id);
  }

  /** Only a part's written answers come several at a time. */
  SignalEvidence of(List<Signal> signals) {
    Signal first = signals.get(0);
    return switch (first.kind()) {
      case CLASSMATES_CODING, SAME_WRONG_VALUES -> sheets(first).orElse(NONE);
      case GUESSING -> attempts();
      case SIMILAR_PROGRAM, SIMILAR_ANSWER ->
          SignalEvidence.texts(signals.stream().flatMap(signal -> texts(signal).stream()).toList());
      case NOT_ON_LIST -> lines(first);
    };
  }

  private Optional<Marks> marks(int studentId, int attempt) {
    return new HandedInSheets(database).find(at.assignment(), studentId, attempt).map(this::asked);
  }

  /** Without a half that has been switched off since. */
  private Marks asked(HandedInSheet submission) {
    return submission.marks().within(at.assignment().grading().scheme().halves());
  }

  private Optional<SignalEvidence> sheets(Signal signal) {
    Signal.Other closest = signal.others().get(0);
    Student other = classmate(closest.studentId()).orElse(null);
    Marks own = marks(student.id(), signal.attempt()).orElse(null);
    if (other == null || own == null) {
      return Optional.empty();
    }
    Marks theirs = marks(other.id(), closest.attempt()).orElseGet(() -> solvedFor(other));
    List<Cell> cells = SheetEvidence.cells(signal.kind(), own, theirs);
    // Hashes can fit a classmate's coding better than what that classmate handed in.
    Sheet solved = Sheet.solved(theirs.solution());
    boolean handedIn =
        closest.attempt() > 0
            && agreeing(cells, own, theirs.sheet()) >= agreeing(cells, own, solved);
    List<Sheet> sheets =
        List.of(own.sheet(), handedIn ? theirs.sheet() : solved, Sheet.solved(own.solution()));
    List<TypedSheet> typed = sheets.stream().map(TypedSheet::of).toList();
    List<Row> rows = new ArrayList<>();
    rows.add(row(messages.get("sheet.coding"), sheets, sheet -> Value.plain(codingOf(sheet))));
    for (Cell cell : cells) {
      List<String> values = typed.stream().map(sheet -> shown(sheet, cell)).toList();
      boolean same = values.get(0).equals(values.get(1));
      rows.add(
          new Row(
              label(cell),
              List.of(
                  new Value(values.get(0), same, null),
                  new Value(values.get(1), same, null),
                  Value.plain(values.get(2)))));
    }
    List<String> headings =
        List.of(
            messages.get("signal.cell"),
            messages.get("signal.whose", student.name(), signal.attempt()),
            handedIn
                ? messages.get("signal.whose", other.name(), closest.attempt())
                : messages.get("signal.right-for", other.name()),
            messages.get("signal.right-for", student.name()));
    return Optional.of(SignalEvidence.table(headings, rows, List.of()));
  }

  private static long agreeing(List<Cell> cells, Marks own, Sheet other) {
    return cells.stream().filter(cell -> own.sheet().agreesWith(other, cell)).count();
  }

  private static String codingOf(Sheet sheet) {
    return sheet.coding().toString().replace(",", "");
  }

  private Marks solvedFor(Student other) {
    ServedTask served = tasks.taskOf(at.assignment(), other);
    return Marks.solved(Solution.of(served.task(), served.coding()));
  }

  /** Each cell that was wrong in any attempt, through all of them. */
  private SignalEvidence attempts() {
    List<HandedInSheet> attempts =
        new HandedInSheets(database)
            .lastFirst(at.assignment(), student)
            .sorted(Comparator.comparingInt(one -> one.attempt().number()))
            .toList();
    record Marked(Marks marks, TypedSheet typed) {}
    List<Marked> marked =
        attempts.stream()
            .map(this::asked)
            .map(marks -> new Marked(marks, TypedSheet.of(marks.sheet())))
            .toList();
    List<Row> rows =
        marked.stream()
            .flatMap(one -> one.marks().cellsThatAre(Verdict.WRONG).stream())
            .distinct()
            .sorted(Cell.ORDER_OF_WORK)
            .map(
                cell ->
                    row(
                        label(cell),
                        marked,
                        one ->
                            new Value(
                                shown(one.typed(), cell), false, one.marks().verdicts().get(cell))))
            .toList();
    List<String> headings =
        Stream.concat(
                Stream.of(messages.get("signal.cell")),
                attempts.stream().map(one -> messages.get("my.attempt", one.attempt().number())))
            .toList();
    return SignalEvidence.table(headings, rows, List.of());
  }

  private static String shown(TypedSheet sheet, Cell cell) {
    return sheet.fields().getOrDefault(cell.name(), "—");
  }

  private static <T> Row row(String label, List<T> columns, Function<T, Value> value) {
    return new Row(label, columns.stream().map(value).toList());
  }

  /** Two sheets' rows of the trace may start at different shifts, so they go by number. */
  private String label(Cell cell) {
    return switch (cell.kind()) {
      case H, P -> cell.name();
      case T -> Formulas.hashName(cell.index());
      case F -> "f[" + cell.index() + "]";
      case MATCHED, BORDER, NEXT ->
          messages.get(
              "signal.trace-cell", cell.index(), messages.get("sheet.trace." + cell.kind().id()));
      default -> messages.get("sheet.label." + cell.kind().id());
    };
  }

  private SignalEvidence lines(Signal signal) {
    List<Student> listed =
        signal.others().stream().flatMap(other -> classmate(other.studentId()).stream()).toList();
    String merge = at.staff().path() + "/students/" + student.id() + "/merge?with=";
    return SignalEvidence.table(
        Stream.of(
                "gradebook.column.name",
                "gradebook.column.list",
                "gradebook.column.variant",
                "signal.email")
            .map(messages::get)
            .toList(),
        Stream.concat(Stream.of(student), listed.stream()).map(this::line).toList(),
        listed.stream()
            .map(other -> new Link(messages.get("signal.merge", other.name()), merge + other.id()))
            .toList());
  }

  private Row line(Student whose) {
    return row(
        whose.id() == student.id() ? messages.get("signal.joined", whose.name()) : whose.name(),
        List.of(
            messages.get("course.place", whose.group(), whose.number()),
            String.valueOf(tasks.taskOf(at.assignment(), whose).variant()),
            whose.identity().email().isEmpty() ? "—" : whose.identity().email()),
        Value::plain);
  }

  private Optional<Pair> texts(Signal signal) {
    Signal.Other closest = signal.others().get(0);
    Work own = work(student, signal, signal.attempt()).orElse(null);
    Work other =
        classmate(closest.studentId())
            .flatMap(whose -> work(whose, signal, closest.attempt()))
            .orElse(null);
    if (own == null || other == null) {
      return Optional.empty();
    }
    Integer question = signal.question();
    if (question == null) {
      ProgramRun left = new ProgramRuns(new Attempts(database)).of(at.assignment(), own.attempt());
      ProgramRun right =
          new ProgramRuns(new Attempts(database)).of(at.assignment(), other.attempt());
      return Optional.of(
          new Pair(
              null,
              true,
              List.of(
                  side(own, TextEvidence.ofProgram(left, right)),
                  side(other, TextEvidence.ofProgram(right, left)))));
    }
    List<Question> questions = new Questions(database).all(at.assignment());
    String left = answer(own, question);
    String right = answer(other, question);
    return Optional.of(
        new Pair(
            SignalsView.isControlQuestion(question)
                ? messages.get("parts.question", question)
                : null,
            false,
            List.of(
                side(own, TextEvidence.ofAnswer(left, right, questions)),
                side(other, TextEvidence.ofAnswer(right, left, questions)))));
  }

  private Optional<Work> work(Student author, Signal signal, int number) {
    return new Attempts(database)
        .find(at.assignment(), author.id(), requireNonNull(signal.part()), number)
        .map(attempt -> new Work(author, attempt));
  }

  private String answer(Work work, int question) {
    return new Answers(database)
        .find(at.assignment(), work.author(), question, work.attempt().number())
        .map(answer -> new Answers(database).text(at.assignment(), answer).body())
        .orElse("");
  }

  private Side side(Work work, List<TextEvidence.Passage> passages) {
    Attempt attempt = work.attempt();
    return new Side(
        new Link(
            messages.get("signal.whose", work.author().name(), attempt.number()),
            at.path(work.author()) + "/parts/" + attempt.part() + "/attempts/" + attempt.number()),
        messages.time(attempt.submittedAt(), at.course().zone()),
        passages);
  }
}
