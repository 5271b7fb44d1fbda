package shiftlab.signal;

import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shiftlab.account.Identity;
import shiftlab.account.Origin;
import shiftlab.account.Student;
import shiftlab.app.Wiring;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.Settings;
import shiftlab.assignment.Settings.CodingMode;
import shiftlab.attempt.ServedTask;
import shiftlab.marking.Cell;
import shiftlab.marking.Half;
import shiftlab.marking.Marks;
import shiftlab.marking.Sheet;
import shiftlab.marking.Verdict;
import shiftlab.marking.diagnosis.Habit;
import shiftlab.marking.diagnosis.Mistake;
import shiftlab.marking.simulation.Guesser;
import shiftlab.marking.simulation.SimulatedStudent;
import shiftlab.search.Coding;
import shiftlab.search.Notation;
import shiftlab.search.Solution;
import shiftlab.search.Task;
import shiftlab.search.UsualCoding;
import shiftlab.testing.Classroom;
import shiftlab.testing.Sheets;
import shiftlab.testing.TestClock;

/** A seeded class of honest students, copiers and guessers, in groups of 30, who really hand in. */
public final class SimulatedCohort {
  private static final int GROUP = 30;
  private static final List<Mistake> COMMON =
      List.of(
          Mistake.REMAINDER_NEGATIVE,
          Mistake.H_POWER_M,
          Mistake.FALLBACK_TO_ZERO,
          Mistake.SHIFT_BY_MATCHED,
          Mistake.OTHER_CODING);

  /** What a student does. */
  enum Role {
    RIGHT,
    SLIPS_AND_CORRECTS,
    SLIPS_IN_EVERY_ATTEMPT,
    NAMED_MISTAKE,
    NAMED_MISTAKE_AND_SLIPS,
    USUAL_CODING,
    COPIES,
    COPIES_WITH_TYPOS,
    COPIES_THEN_WORKS,
    COPIES_UNSENT_SHEET,
    COPIES_KMP_ONLY,
    GUESSES_UNIFORMLY,
    GUESSES_LIKELY_VALUES,
    GUESSES_HARD_CELLS,
    GUESSES_HASHES_ONLY;

    boolean copies() {
      return name().startsWith("COPIES");
    }

    boolean guesses() {
      return name().startsWith("GUESSES");
    }

    boolean isHonest() {
      return !copies() && !guesses();
    }
  }

  /** What a copy took that the copier's own honest work would not have. */
  enum Taken {
    NO_COPY,
    /** Hashes under a coding that is neither the copier's nor a usual one. */
    ANOTHER_CODING,
    SEVERAL_SLIPS,
    ONE_SLIP,
    /** Only right values and named mistakes, which no rule can tell from honest work. */
    NOTHING
  }

  record Member(Student student, Role role, Taken taken) {}

  /** A sheet, with what its author would have written without slips. */
  private record Worked(Sheet sheet, Sheet meant, Coding coding) {}

  private final Wiring wiring;
  private final Assignment assignment;
  private final Random random;
  private final List<Member> members = new ArrayList<>();
  private final Map<Student, List<Worked>> worked = new HashMap<>();
  private final Set<Student> sources = new HashSet<>();

  /** One student in ten copies from an honest one with the same variant, and one in ten guesses. */
  public SimulatedCohort(Wiring wiring, Assignment assignment, int size, long seed) {
    this.wiring = wiring;
    this.assignment = assignment;
    random = new Random(seed);
    wiring
        .database()
        .change(
            () -> {
              List<Student> students = IntStream.range(0, size).mapToObj(this::enrol).toList();
              Map<Integer, List<Student>> honest = new HashMap<>();
              List<Student> copiers = new ArrayList<>();
              for (int place = 0; place < size; place++) {
                Student student = students.get(place);
                int draw = random.nextInt(10);
                if (draw == 0) {
                  copiers.add(student);
                } else if (draw == 1) {
                  guess(student, pick(Role::guesses));
                } else {
                  work(student, pick(Role::isHonest));
                  honest
                      .computeIfAbsent(student.number(), unused -> new ArrayList<>())
                      .add(student);
                }
              }
              for (Student copier : copiers) {
                List<Student> among = honest.getOrDefault(copier.number(), List.of());
                if (among.isEmpty()) {
                  work(copier, pick(Role::isHonest));
                } else {
                  copy(copier, pick(Role::copies), pick(among));
                }
              }
            });
  }

  /** The classroom's assignment on another set or under another mode of coding. */
  static Assignment with(Classroom room, String setId, CodingMode mode) {
    room.change(
        usual ->
            usual.with(
                new Settings.Tasks(setId, mode, Notation.HANDOUT, usual.tasks().programs())));
    return room.assignment();
  }

  List<Member> members() {
    return members;
  }

  /**
   * Whether somebody copied from them, which gives them the same wrong values by no fault of the
   * rule.
   */
  boolean wasCopied(Student student) {
    return sources.contains(student);
  }

  /** The secret seed decides the coding, so it must come from this class's own. */
  private Student enrol(int place) {
    int course = assignment.course().id();
    Identity line =
        new Identity(
            "Student" + place + " Simulated", "G-" + place / GROUP, place % GROUP + 1, "", "");
    int id =
        wiring
            .students()
            .addIfRoom(course, line, place % 100 == 99 ? Origin.LINK : Origin.LIST)
            .orElseThrow()
            .id();
    wiring.database().update("UPDATE student SET seed = ? WHERE id = ?", random.nextLong(), id);
    return wiring.students().find(course, id).orElseThrow();
  }

  private void work(Student student, Role role) {
    Solution own = solution(student);
    Habit habit =
        pick((random.nextBoolean() ? pick(COMMON) : pick(List.of(Mistake.values()))).examples(""));
    List<Worked> sheets =
        switch (role) {
          case SLIPS_AND_CORRECTS ->
              List.of(
                  slips(own, Habit.RIGHT, random.nextInt(1, 5)),
                  slips(own, Habit.RIGHT, random.nextInt(2)),
                  slips(own, Habit.RIGHT, 0));
          case SLIPS_IN_EVERY_ATTEMPT ->
              Stream.generate(() -> slips(own, Habit.RIGHT, random.nextInt(2, 6)))
                  .limit(3)
                  .toList();
          case NAMED_MISTAKE ->
              List.of(slips(own, habit, 0), slips(own, Habit.RIGHT, random.nextInt(2)));
          case NAMED_MISTAKE_AND_SLIPS ->
              Stream.generate(() -> slips(own, habit, random.nextInt(1, 4))).limit(3).toList();
          case USUAL_CODING -> {
            Solution usual =
                Solution.of(
                    own.task(),
                    pick(List.of(UsualCoding.values())).of(own.task()).orElse(own.coding()));
            yield Stream.generate(() -> slips(usual, Habit.RIGHT, random.nextInt(3)))
                .limit(2)
                .toList();
          }
          default -> List.of(slips(own, Habit.RIGHT, 0));
        };
    worked.put(student, sheets);
    handIn(new Member(student, role, Taken.NO_COPY), sheets.stream().map(Worked::sheet).toList());
  }

  private void copy(Student student, Role role, Student source) {
    Solution own = solution(student);
    Worked taken =
        role == Role.COPIES_UNSENT_SHEET
            ? slips(solution(source), Habit.RIGHT, random.nextInt(3))
            : pick(Objects.requireNonNull(worked.get(source)));
    Sheet copy =
        switch (role) {
          case COPIES_WITH_TYPOS -> withTypos(taken.sheet(), random.nextInt(1, 4));
          case COPIES_KMP_ONLY -> joined(Sheet.solved(own), taken.sheet());
          default -> taken.sheet();
        };
    sources.add(source);
    handIn(
        new Member(student, role, taken(taken, own, role != Role.COPIES_KMP_ONLY)),
        role == Role.COPIES_THEN_WORKS
            ? List.of(copy, slips(own, Habit.RIGHT, 1).sheet())
            : List.of(copy));
  }

  private static Taken taken(Worked source, Solution own, boolean whole) {
    boolean usual =
        Stream.of(UsualCoding.values())
            .anyMatch(coding -> coding.of(own.task()).equals(Optional.of(source.coding())));
    if (whole && !usual && !source.coding().equals(own.coding())) {
      return Taken.ANOTHER_CODING;
    }
    Sheet sheet = source.sheet();
    long slips =
        Marks.of(sheet).cellsThatAre(Verdict.WRONG).stream()
            .filter(cell -> whole || cell.half() == Half.KMP)
            .filter(cell -> !sheet.agreesWith(source.meant(), cell))
            .count();
    return slips == 0 ? Taken.NOTHING : slips == 1 ? Taken.ONE_SLIP : Taken.SEVERAL_SLIPS;
  }

  private void guess(Student student, Role role) {
    Solution own = solution(student);
    Guesser guesser =
        new Guesser(
            own,
            switch (role) {
              case GUESSES_LIKELY_VALUES -> Guesser.Style.LIKELY;
              case GUESSES_HARD_CELLS -> Guesser.Style.EASY_CELLS_RIGHT;
              default -> Guesser.Style.UNIFORM;
            },
            random);
    handIn(
        new Member(student, role, Taken.NO_COPY),
        Stream.generate(guesser::next)
            .limit(3)
            .map(
                sheet ->
                    role == Role.GUESSES_HASHES_ONLY ? joined(sheet, Sheet.solved(own)) : sheet)
            .toList());
  }

  private Sheet withTypos(Sheet sheet, int count) {
    Map<Cell, BigInteger> numbers = new HashMap<>(sheet.numbers());
    List<Cell> cells = numbers.keySet().stream().sorted(Comparator.comparing(Cell::name)).toList();
    for (int typo = 0; typo < count; typo++) {
      numbers.merge(pick(cells), BigInteger.valueOf(random.nextInt(1, 4)), BigInteger::add);
    }
    return new Sheet(sheet.task(), sheet.coding(), numbers, sheet.sets());
  }

  private static Sheet joined(Sheet rabinKarp, Sheet kmp) {
    Sheet.Builder both = new Sheet.Builder(rabinKarp.task(), rabinKarp.coding());
    for (Sheet half : List.of(rabinKarp.only(Half.RABIN_KARP), kmp.only(Half.KMP))) {
      half.numbers().forEach((cell, value) -> both.number(cell.kind(), cell.index(), value));
      half.sets().forEach((cell, values) -> both.set(cell.kind(), values));
    }
    return both.build();
  }

  private Worked slips(Solution solution, Habit habit, int count) {
    Task task = solution.task();
    Coding coding = solution.coding();
    return new Worked(
        SimulatedStudent.withSlips(task, coding, habit, count, random),
        SimulatedStudent.withHabit(task, coding, habit),
        habit.coding(task, coding));
  }

  private Solution solution(Student student) {
    ServedTask served = wiring.tasks().open(assignment, student);
    return Solution.of(served.task(), served.coding());
  }

  private void handIn(Member member, List<Sheet> sheets) {
    members.add(member);
    if (wiring.clock() instanceof TestClock clock) {
      clock.advance(Duration.ofSeconds(1));
    }
    sheets.forEach(
        sheet -> Classroom.of(wiring, assignment).handIn(member.student(), Sheets.fields(sheet)));
  }

  private Role pick(Predicate<Role> wanted) {
    return pick(Stream.of(Role.values()).filter(wanted).toList());
  }

  private <T> T pick(List<T> among) {
    return among.get(random.nextInt(among.size()));
  }
}
