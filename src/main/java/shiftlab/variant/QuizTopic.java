package shiftlab.variant;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shiftlab.marking.Cell;
import shiftlab.marking.Cell.Kind;
import shiftlab.search.KmpRun;
import shiftlab.search.PrefixTable;
import shiftlab.search.Solution;

/** What a question of a defence can be about, in the order of the work. */
enum QuizTopic {
  PATTERN_HASH,
  FIRST_WINDOW,
  /** A rolling step whose h is not given. */
  WEIGHT,
  ROLL,
  HITS,
  /** The hits that are spurious, and then the answer. */
  RK_ANSWER,
  TABLE,
  ROW,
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
      case FIRST_WINDOW -> List.of(List.of(new Cell(Kind.T, 0)));
      case WEIGHT -> rolls(solution).map(roll -> List.of(Cell.of(Kind.H), roll)).toList();
      case ROLL -> rolls(solution).map(List::of).toList();
      case HITS -> List.of(List.of(Cell.of(Kind.SPURIOUS)));
      case RK_ANSWER -> List.of(List.of(Cell.of(Kind.SPURIOUS), Cell.of(Kind.RK_SHIFTS)));
      case TABLE -> tableRuns(solution);
      case ROW -> rows(solution);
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

  /** Runs of consecutive values, of which one falls back and still finds a border. */
  private static List<List<Cell>> tableRuns(Solution solution) {
    List<PrefixTable.Step> steps = solution.table().steps();
    return IntStream.rangeClosed(FIRST_TABLE_VALUE, steps.size() - TABLE_VALUES + 1)
        .mapToObj(first -> steps.subList(first - 1, first - 1 + TABLE_VALUES))
        .filter(run -> run.stream().anyMatch(step -> step.tried().size() > 1 && step.value() > 0))
        .map(run -> run.stream().map(step -> new Cell(Kind.F, step.i())).toList())
        .toList();
  }

  private static List<List<Cell>> rows(Solution solution) {
    List<KmpRun.Row> rows = solution.kmp().rows();
    return IntStream.rangeClosed(1, rows.size())
        .filter(row -> rows.get(row - 1).matched() > 1)
        .mapToObj(
            row ->
                Stream.of(Kind.MATCHED, Kind.BORDER, Kind.NEXT)
                    .map(kind -> new Cell(kind, row))
                    .toList())
        .toList();
  }
}
