package shiftlab.gradebook;

import java.math.BigDecimal;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import shiftlab.assignment.AssignmentGuards;
import shiftlab.assignment.Grading;
import shiftlab.assignment.Teaching;
import shiftlab.form.Field;
import shiftlab.grade.Defence;
import shiftlab.grade.Grade;
import shiftlab.grade.GradeItem;
import shiftlab.grade.GradeLine;
import shiftlab.grade.GradeListing;
import shiftlab.grade.GradeListing.Order;
import shiftlab.grade.Grades;
import shiftlab.grade.Progress;
import shiftlab.http.Messages;
import shiftlab.http.Page;
import shiftlab.http.Paging;
import shiftlab.http.Route;
import shiftlab.http.Routes;
import shiftlab.http.Visit;
import shiftlab.marking.Worth;
import shiftlab.part.Part;
import shiftlab.part.Parts;
import shiftlab.signal.Signal;
import shiftlab.signal.Signals;
import shiftlab.signal.SignalsView;

/** Every student's grade in one table, a line each. */
public record GradebookPage(Grades allGrades, Parts parts, Signals allSignals) {
  /** {@code wholeLink} leads to all the pages as one, if there are several. */
  private record View(
      Teaching at,
      GradeListing listing,
      List<Field.Choice> shown,
      String summary,
      long signalled,
      List<Heading> before,
      List<Column> columns,
      List<Heading> after,
      Paging<Row> rows,
      @Nullable String wholeLink,
      List<GradeCell.Sign> signs) {}

  /** {@code sorted} is a value of {@code aria-sort}. */
  private record Heading(
      String text, String link, @Nullable String sorted, @Nullable String most, boolean number) {}

  private record Column(GradeItem item, Worth worth) {}

  /**
   * Without any work there are no cells, and the progress stands in their place. {@code signals}
   * names the kinds that the student has.
   */
  private record Row(
      Grade grade, String path, String progress, List<GradeCell> cells, String signals) {}

  public List<Route> routes(AssignmentGuards guards) {
    return new Routes()
        .get("/assignments/{assignment}/gradebook", guards.teaching(this::show))
        .list();
  }

  private void show(Visit visit, Teaching at) {
    visit.awaitTurnForHeavyWork();
    Messages messages = visit.messages();
    Grading grading = at.assignment().grading();
    GradeListing listing = GradeListing.of(visit.query(), allGrades.groups(at.assignment()));
    Map<Integer, List<Signal>> signals = allSignals.of(at.assignment()).byStudent();
    List<Grade> grades = listing.select(allGrades.of(at.assignment()), signals.keySet());
    Paging<Grade> page =
        visit.query().text("page").equals("all")
            ? Paging.whole(grades)
            : Paging.of(grades, visit.query());
    List<Column> columns = new ArrayList<>();
    parts
        .itemsIn(grading)
        .forEach(item -> columns.add(new Column(item, grading.worth(item.weightIn(grading)))));
    boolean hasDefence = parts.anyIn(grading, Part::isDefence);
    String query = listing.query();
    Function<Order, Heading> heading = order -> heading(order, listing, grading, messages);
    View view =
        new View(
            at,
            listing,
            Stream.of(GradeListing.Shown.values())
                .filter(shown -> shown.appliesUnder(grading, hasDefence))
                .map(
                    shown ->
                        new Field.Choice(
                            Messages.idOf(shown),
                            messages.about("gradebook.show", shown),
                            shown == listing.shown()))
                .toList(),
            summary(grades, grading, messages),
            grades.stream().filter(grade -> signals.containsKey(grade.student().id())).count(),
            Stream.of(Order.NAME, Order.POINTS).map(heading).toList(),
            columns,
            Stream.of(Order.LIST, Order.VARIANT, Order.ATTEMPTS).map(heading).toList(),
            page.map(
                grade -> row(grade, at.path(grade.student()) + query, columns, signals, messages)),
            page.items().size() < grades.size() ? visit.query().linkWith("page", "all") : null,
            Stream.of(GradeCell.Sign.values())
                .filter(
                    sign ->
                        sign != GradeCell.Sign.UNDEFENDED
                            || (hasDefence && grading.defenceRequired()))
                .toList());
    visit.show(
        Page.of("gradebook/gradebook", messages.get("gradebook.title"), view)
            .under(at.trail(messages)));
  }

  private String summary(List<Grade> grades, Grading grading, Messages messages) {
    StringJoiner summary = new StringJoiner(" ");
    summary.add(
        messages.get(
            "gradebook.counts",
            grades.size(),
            grades.stream().filter(grade -> grade.share() != null).count()));
    BigDecimal mean = Grade.meanPoints(grades);
    if (mean != null) {
      summary.add(
          messages.get(
              "gradebook.mean", messages.decimal(mean), messages.decimal(grading.points())));
    }
    BigDecimal passMark = grading.scale().passMark();
    if (passMark != null) {
      summary.add(
          messages.get(
              "gradebook.passed",
              messages.decimal(passMark),
              grades.stream().filter(Grade::hasPassed).count()));
    }
    long waiting = grades.stream().filter(Grade::awaitsMark).count();
    if (waiting > 0) {
      summary.add(messages.get("gradebook.waiting", waiting));
    }
    if (parts.anyIn(grading, Part::isDefence)) {
      summary.add(
          messages.get("gradebook.defended", grades.stream().filter(Grade::hasDefended).count()));
    }
    return summary.toString();
  }

  private static Heading heading(
      Order order, GradeListing listing, Grading grading, Messages messages) {
    String query = listing.by(order).query();
    String direction = listing.reversed() ? "descending" : "ascending";
    return new Heading(
        messages.about("gradebook.column", order),
        query.isEmpty() ? "?" : query,
        order == listing.order() ? direction : null,
        order == Order.POINTS ? messages.decimal(grading.points()) : null,
        order != Order.NAME && order != Order.LIST);
  }

  private static Row row(
      Grade grade,
      String path,
      List<Column> columns,
      Map<Integer, List<Signal>> signals,
      Messages messages) {
    List<GradeCell> cells = new ArrayList<>();
    if (grade.share() != null || grade.incomplete()) {
      cells.add(GradeCell.ofTotal(grade, messages));
      for (Column column : columns) {
        Defence defence = grade.defence();
        ZonedDateTime at =
            defence != null && column.item().has(defence.line().id()) ? defence.at() : null;
        cells.add(
            GradeCell.ofPart(
                GradeLine.sum(column.item().id(), grade.linesOf(column.item())),
                column.worth(),
                at == null ? null : messages.format(at.toLocalDate()),
                messages));
      }
    }
    List<Signal> own = signals.getOrDefault(grade.student().id(), List.of());
    return new Row(
        grade,
        path,
        messages.about("gradebook.progress", Progress.of(grade)),
        cells,
        String.join(", ", SignalsView.names(own, messages)));
  }
}
