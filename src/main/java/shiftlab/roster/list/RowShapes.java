package shiftlab.roster.list;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import shiftlab.table.Cells;

/**
 * Finds the rows that are shaped unlike a list's students, such as a row of deadlines under a
 * column of marks. It counts the signs against each row, and needs more than one, since a real
 * student may show any of them.
 */
final class RowShapes {
  private static final int MIN_OTHERS = 2;
  private static final int SIGNS_NEEDED = 2;

  /**
   * A numbered row needs this many more signs. The number alone proves nothing, since it may have
   * been dragged down past the last student.
   */
  private static final int NUMBER_OUTWEIGHS = 2;

  private static final Pattern FIGURE = Pattern.compile("[-+]?\\d{1,4}([.,]\\d++)? ?%?");

  /** A spreadsheet keeps a date as a count of days. */
  private static final Pattern DATE =
      Pattern.compile(
          "(\\d{1,4}[./-]\\d{1,2}[./-]\\d{1,4}|0\\d\\.\\d\\d|\\d\\d\\.0\\d)([ T.,].*)?|4\\d{4}(\\.\\d++)?");

  private enum Shape {
    EMPTY,
    FIGURE,
    DATE,
    LINK,
    TEXT
  }

  private record Place(int column, Shape shape) {}

  private final List<RosterColumn> columns;

  /** How many of the rows that name a person have each shape, in each column. */
  private final Map<Place, Integer> counts = new HashMap<>();

  private int people;
  private int named;
  private int numbered;
  private int abbreviated;

  private RowShapes(List<RosterRow> body, List<RosterColumn> columns) {
    this.columns = columns;
    for (RosterRow row : body) {
      named += row.name().isEmpty() ? 0 : 1;
      if (namesPerson(row)) {
        people++;
        abbreviated += hasInitials(row) ? 1 : 0;
        numbered += row.isNumbered() ? 1 : 0;
        for (int column = 0; column < columns.size(); column++) {
          counts.merge(new Place(column, shape(row, column)), 1, Integer::sum);
        }
      }
    }
  }

  /** The indexes in the body of the rows that are unlike the rest. */
  static Set<Integer> odd(List<RosterRow> body, List<RosterColumn> columns) {
    RowShapes shapes = new RowShapes(body, columns);
    Set<Integer> odd = new HashSet<>();
    boolean last = true;
    for (int i = body.size() - 1; i >= 0; i--) {
      RosterRow row = body.get(i);
      if (RowKinds.announcedGroup(row.source()).isPresent()) {
        last = true;
      } else if (shapes.isOdd(row, last, standsApart(body, i))) {
        odd.add(i);
      } else {
        last &= !namesPerson(row) || RowKinds.isFooter(row.source());
      }
    }
    return odd;
  }

  /** Below an empty row, in a list that has none between the rows above. */
  private static boolean standsApart(List<RosterRow> body, int index) {
    return index >= 2
        && body.get(index).source().number() > body.get(index - 1).source().number() + 1
        && body.get(index - 1).source().number() == body.get(index - 2).source().number() + 1;
  }

  /** {@code last} says that no student follows it in its group. */
  private boolean isOdd(RosterRow row, boolean last, boolean apart) {
    boolean person = namesPerson(row);
    int others = people - (person ? 1 : 0);
    if (!canJudge(row, others) || (person && !last)) {
      return false;
    }
    int signs = cellSigns(row, person, others);
    if (signs < 0) {
      return false;
    }
    if (!person) {
      signs += last ? 2 : 1;
    }
    signs += last && looksSigned(row, others) ? SIGNS_NEEDED : 0;
    signs += apart && signs > 0 ? 1 : 0;
    return signs >= SIGNS_NEEDED + (row.isNumbered() ? NUMBER_OUTWEIGHS : 0);
  }

  /** Only a row with a name and no email is judged, and only in a list that is mostly of people. */
  private boolean canJudge(RosterRow row, int others) {
    return !row.name().isEmpty()
        && !RosterCells.isEmail(row.email())
        && others >= MIN_OTHERS
        && 2 * people >= named;
  }

  /**
   * A signature is the only row without a list number, and also the only one with initials or with
   * some column empty.
   */
  private boolean looksSigned(RosterRow row, int others) {
    if (row.isNumbered() || numbered < others) {
      return false;
    }
    return (hasInitials(row) && abbreviated == 1)
        || IntStream.range(0, columns.size())
            .filter(this::isDetail)
            .anyMatch(
                column ->
                    count(Shape.EMPTY, column) == 1
                        && shape(row, column) == Shape.EMPTY
                        && fallsShort(Shape.EMPTY, column));
  }

  private boolean isDetail(int column) {
    return !columns.get(column).isName() && columns.get(column) != RosterColumn.NUMBER;
  }

  private static boolean hasInitials(RosterRow row) {
    return row.name().contains(".");
  }

  /**
   * Counts the signs in the row's cells. Negative if it has what nearly every student has, such as
   * an ID or a link.
   */
  private int cellSigns(RosterRow row, boolean person, int others) {
    int itself = people - others;
    int dates = 0;
    boolean lacks = false;
    boolean hasMore = false;
    for (int column = 0; column < columns.size(); column++) {
      if (!isDetail(column)) {
        continue;
      }
      Shape shape = shape(row, column);
      int alike = count(shape, column) - itself;
      if (4 * alike >= 3 * others && isOwn(shape, column)) {
        return -1;
      }
      boolean rare = 4 * alike <= others;
      boolean inUse = people - count(Shape.EMPTY, column) > itself;
      dates += shape == Shape.DATE && rare && (inUse || !person) ? 1 : 0;
      lacks |= rare && fallsShort(shape, column);
      hasMore |= shape != Shape.EMPTY;
    }
    return dates + (lacks && hasMore ? 1 : 0);
  }

  /** A missing mark is no sign, since a student may have none yet. */
  private boolean fallsShort(Shape shape, int column) {
    return shape == Shape.EMPTY ? !mostAre(Shape.FIGURE, column) : mostAre(Shape.LINK, column);
  }

  private int count(Shape shape, int column) {
    return counts.getOrDefault(new Place(column, shape), 0);
  }

  private boolean isOwn(Shape shape, int column) {
    return columns.get(column) == RosterColumn.IGNORED
        ? shape == Shape.TEXT || shape == Shape.LINK
        : shape != Shape.EMPTY;
  }

  /** Whether the column is an ignored one, such as marks or links, and mostly has this shape. */
  private boolean mostAre(Shape shape, int column) {
    return columns.get(column) == RosterColumn.IGNORED && 2 * count(shape, column) > people;
  }

  /** A name in a script without capitals, such as Chinese, always counts as a person. */
  private static boolean namesPerson(RosterRow row) {
    return RowKinds.isPerson(row.name())
        || row.name()
            .codePoints()
            .anyMatch(letter -> Character.getType(letter) == Character.OTHER_LETTER);
  }

  private static Shape shape(RosterRow row, int column) {
    String cell = row.source().cell(column);
    if (Cells.isAbsent(cell)) {
      return Shape.EMPTY;
    }
    if (DATE.matcher(cell).matches()) {
      return Shape.DATE;
    }
    if (cell.contains("://") || cell.contains("@")) {
      return Shape.LINK;
    }
    return FIGURE.matcher(cell).matches() ? Shape.FIGURE : Shape.TEXT;
  }
}
