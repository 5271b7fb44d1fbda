package shiftlab.gradebook;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import shiftlab.assignment.Grading;
import shiftlab.assignment.Teaching;
import shiftlab.grade.Grade;
import shiftlab.grade.GradeItem;
import shiftlab.grade.GradeListing;
import shiftlab.grade.GradeListing.Order;
import shiftlab.grade.Grades;
import shiftlab.http.Messages;
import shiftlab.http.Page;
import shiftlab.http.Paging;
import shiftlab.http.Visit;
import shiftlab.marking.Worth;
import shiftlab.part.Part;
import shiftlab.part.Parts;
import shiftlab.signal.Signals;

/** Every student's grade in one table, a line each. */
record GradebookPage(Grades grades, Parts parts, Signals signals) {
  /** {@code wholeLink} leads to all the rows on one page, if there are several pages. */
  record View(
      Teaching at,
      GradeListing listing,
      boolean hasDefence,
      Summary summary,
      List<Column> columns,
      Paging<Row> rows,
      @Nullable String wholeLink) {
    List<GradeListing.Shown> filters() {
      return Stream.of(GradeListing.Shown.values())
          .filter(shown -> shown.appliesUnder(at.assignment().grading(), hasDefence))
          .toList();
    }

    List<Heading> beforeParts() {
      return headings(Order.NAME, Order.POINTS);
    }

    List<Heading> afterParts() {
      return headings(Order.LIST, Order.VARIANT, Order.ATTEMPTS);
    }

    List<GradeCell.Sign> legend() {
      boolean needsDefence = hasDefence && at.assignment().grading().defenceRequired();
      return Stream.of(GradeCell.Sign.values())
          .filter(sign -> sign != GradeCell.Sign.UNDEFENDED || needsDefence)
          .toList();
    }

    private List<Heading> headings(Order... orders) {
      return Stream.of(orders).map(order -> new Heading(order, listing)).toList();
    }
  }

  /** Of all the students whom the filter lets through, on any page. */
  record Summary(
      long graded,
      long excused,
      @Nullable BigDecimal mean,
      long passed,
      long waiting,
      long defended,
      long signalled) {
    static Summary of(List<Grade> grades, Set<Integer> signalled) {

      return new Summary(
          count(grades, grade -> grade.share() != null),
          count(grades, Grade::excused),
          Grade.meanPoints(grades),
          count(grades, Grade::hasPassed),
          count(grades, Grade::awaitsMark),
          count(grades, Grade::hasDefended),
          count(grades, grade -> signalled.contains(grade.student().id())));
    }

    private static long count(List<Grade> grades, Predicate<Grade> test) {
      return grades.stream().filter(test).count();
    }
  }

  /** The heading of a column by which the table can be sorted. */
  record Heading(Order order, GradeListing listing) {
    String link() {
      String query = listing.by(order).query();
      return query.isEmpty() ? "?" : query;
    }

    @Nullable String ariaSort() {
      String direction = listing.reversed() ? "descending" : "ascending";
      return order == listing.order() ? direction : null;
    }

    boolean isNumeric() {
      return order != Order.NAME && order != Order.LIST;
    }
  }

  record Column(GradeItem item, Worth worth) {}

  /**
   * A student without any work has no cells. {@code signals} names the kinds that the student has.
   */
  record Row(Grade grade, String path, List<GradeCell> cells, String signals) {}

  void show(Visit visit, Teaching at) {
    visit.awaitTurnForHeavyWork();
    Messages messages = visit.messages();
    Grading grading = at.assignment().grading();
    GradeListing listing = GradeListing.of(visit.query(), grades.groups(at.assignment()));
    Signals.Found found = signals.of(at.assignment());
    Set<Integer> signalled = found.byStudent().keySet();
    List<Grade> listed = listing.select(grades.withExcused(at.assignment()), signalled);
    Paging<Grade> page =
        visit.query().text("page").equals("all")
            ? Paging.whole(listed)
            : Paging.of(listed, visit.query());
    List<Column> columns =
        parts.itemsIn(grading).stream()
            .map(item -> new Column(item, grading.worth(item.weightIn(grading))))
            .toList();
    String query = listing.query();
    Paging<Row> rows =
        page.map(
            grade ->
                new Row(
                    grade,
                    at.path(grade.student()) + query,
                    cells(grade, columns, messages),
                    found.kinds(grade.student()).stream()
                        .map(kind -> messages.get("signal.name." + kind))
                        .collect(Collectors.joining(", "))));
    View view =
        new View(
            at,
            listing,
            parts.anyIn(grading, Part::isDefence),
            Summary.of(listed, signalled),
            columns,
            rows,
            page.items().size() < listed.size() ? visit.query().linkWith("page", "all") : null);
    visit.show(
        Page.of("gradebook/gradebook", messages.get("gradebook.title"), view)
            .under(at.trail(messages)));
  }

  private static List<GradeCell> cells(Grade grade, List<Column> columns, Messages messages) {
    if (grade.share() == null && !grade.incomplete()) {
      return List.of();
    }
    List<GradeCell> cells = new ArrayList<>(List.of(GradeCell.ofTotal(grade, messages)));
    columns.forEach(
        column -> cells.add(GradeCell.ofItem(grade, column.item(), column.worth(), messages)));
    return cells;
  }
}
