package shiftlab.variant;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shiftlab.marking.Cell;
import shiftlab.marking.Cell.Kind;
import shiftlab.search.KmpRun;
import shiftlab.search.PrefixTable;
import shiftlab.search.Solution;
import shiftlab.search.Task;

/** What a question of a defence can be about, in the order of the work. */
enum QuizTopic {
  PATTERN_HASH,
  /** A rolling step whose h is not given. */
  WEIGHT,
  /** Two rolling steps in a row, since one remainder is too easy to guess. */
  ROLL,
  HITS,
  /** The hits that are spurious, and then the answer. */
  RK_ANSWER,
  TABLE,
  ROW,
  /** A move that keeps a border, and the count in the row that resumes from it. */
  RESUMED,
  KMP_ANSWER;

  private static final int TABLE_VALUES = 3;

  /** The values before this one are too easy to guess. */
  private static final int FIRST_TABLE_VALUE = 4;

  static QuizTopic of(Cell cell) {
    return switch (cell.kind()) {
      case H -> WEIGHT;
      case P -> PATTERN_HASH;
      case T -> ROLL;
      case HITS, SPURIOUS -> HITS;
      case RK_SHIFTS -> RK_ANSWER;
      case F -> TABLE;
      case MATCHED, BORDER, NEXT -> ROW;
      case KMP_SHIFTS, POSITIONS -> KMP_ANSWER;
    };
  }

  /** The steps worth asking on this task, each as its cells. */
  List<List<Cell>> steps(Solution solution) {
    return switch (this) {
      case PATTERN_HASH -> List.of(List.of(Cell.of(Kind.P)));

      case WEIGHT -> rolls(solution).map(roll -> List.of(Cell.of(Kind.H), roll)).toList();
      case ROLL -> pairs(rolls(solution).toList());
      case HITS -> List.of(List.of(Cell.of(Kind.SPURIOUS)));
      case RK_ANSWER -> List.of(List.of(Cell.of(Kind.SPURIOUS), Cell.of(Kind.RK_SHIFTS)));
      case TABLE -> tableRuns(solution.table());
      case ROW ->
          skips(solution, row -> true)
              .mapToObj(
                  row ->
                      List.of(
                          new Cell(Kind.MATCHED, row),
                          new Cell(Kind.BORDER, row),
                          new Cell(Kind.NEXT, row)))
              .toList();
      case RESUMED ->
          skips(solution, row -> row.border() > 0 && row.next() <= solution.task().lastShift())
              .mapToObj(
                  row ->
                      List.of(
                          new Cell(Kind.BORDER, row),
                          new Cell(Kind.NEXT, row),
                          new Cell(Kind.MATCHED, row + 1)))
              .toList();
      case KMP_ANSWER -> List.of(List.of(Cell.of(Kind.KMP_SHIFTS), Cell.of(Kind.POSITIONS)));
    };
  }

  /**
   * The rolling steps in which a digit above 0 goes out and the hash changes. Steps to or from a
   * hit are left out: the quiz shows the hits, and they would give away a hash or p.
   */
  private static Stream<Cell> rolls(Solution solution) {
    List<Integer> hits = solution.rabinKarp().hits();
    return IntStream.rangeClosed(2, solution.task().lastShift())
        .filter(shift -> !hits.contains(shift) && !hits.contains(shift - 1))
        .filter(shift -> solution.hashing().outgoing(shift) > 0)
        .filter(shift -> solution.rabinKarp().t(shift) != solution.rabinKarp().t(shift - 1))
        .mapToObj(shift -> new Cell(Kind.T, shift));
  }

  /**
   * Runs of consecutive values, of which one falls back and still finds a border. A run that just
   * counts up would be everyone's first guess.
   */
  static List<List<Cell>> tableRuns(PrefixTable table) {
    List<PrefixTable.Step> steps = table.steps();
    return IntStream.rangeClosed(FIRST_TABLE_VALUE, steps.size() - TABLE_VALUES + 1)
        .mapToObj(first -> steps.subList(first - 1, first - 1 + TABLE_VALUES))
        .filter(run -> run.stream().anyMatch(step -> step.tried().size() > 1 && step.value() > 0))
        .filter(run -> run.get(TABLE_VALUES - 1).value() < run.get(0).value() + TABLE_VALUES - 1)
        .map(run -> run.stream().map(step -> new Cell(Kind.F, step.i())).toList())
        .toList();
  }

  private static List<List<Cell>> pairs(List<Cell> rolls) {
    return rolls.stream()
        .map(roll -> List.of(roll, new Cell(Kind.T, roll.index() + 1)))
        .filter(rolls::containsAll)
        .toList();
  }

  /**
   * The numbers of the wanted rows that skip a shift at which the pattern's first letter matches.
   * Neither moving by one nor looking for that letter finds their next shift.
   */
  private static IntStream skips(Solution solution, Predicate<KmpRun.Row> wanted) {
    Task task = solution.task();
    Predicate<KmpRun.Row> skipsFirstLetter =
        row ->
            IntStream.range(row.start() + 1, row.next())
                .anyMatch(shift -> task.text().at(shift + 1) == task.pattern().at(1));
    List<KmpRun.Row> rows = solution.kmp().rows();
    return IntStream.rangeClosed(1, rows.size())
        .filter(number -> wanted.and(skipsFirstLetter).test(rows.get(number - 1)));
  }
}
