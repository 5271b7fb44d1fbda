package shiftlab.gradebook;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import shiftlab.app.Lab;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.Grading;
import shiftlab.assignment.Teaching;
import shiftlab.form.Field;
import shiftlab.grade.Grade;
import shiftlab.grade.GradeItem;
import shiftlab.grade.Progress;
import shiftlab.gradebook.Listing.Order;
import shiftlab.http.Messages;
import shiftlab.http.Page;
import shiftlab.http.Paging;
import shiftlab.http.Visit;
import shiftlab.marking.Worth;
import shiftlab.part.FurtherPart;
import shiftlab.signal.Signal;
import shiftlab.signal.SignalsView;

/** Every student's grade in one table, a line each. */
record GradebookPage(Lab lab) {
  /** {@code wholeLink} leads to all the pages as one, if there are several. */
  private record View(
      Teaching at,
      Listing listing,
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

  private record Column(GradeItem strand, Worth worth, String most) {}

  /**
   * Without any work there are no cells, and the progress stands in their place. {@code signals}
   * names the kinds that the student has.
   */
  private record Row(
      Grade grade, String path, String progress, List<GradeCell> cells, String signals) {}

  void show(Visit visit, Teaching at) {
    visit.awaitTurnForHeavyWork();
    Messages messages = visit.messages();
    Grading grading = at.assignment().grading();
    Listing listing = Listing.of(visit.query(), lab.grades().groups(at.assignment()));
    Map<Integer, List<Signal>> signals = lab.signals().of(at.assignment());
    List<Grade> grades = listing.select(lab.grades().of(at.assignment()), signals.keySet());
    Paging<Grade> page =
        visit.query().text("page").equals("all")
            ? Paging.whole(grades)
            : Paging.of(grades, visit.query());
    List<Column> columns = new ArrayList<>();
    for (GradeItem strand : GradeItem.of(grading)) {
      Worth worth = grading.worth(strand.weightIn(grading));
      columns.add(new Column(strand, worth, messages.decimal(worth.most())));
    }
    String query = listing.query();
    Function<Order, Heading> heading = order -> heading(order, listing, grading, messages);
    View view =
        new View(
            at,
            listing,
            Stream.of(Listing.Shown.values())
                .filter(shown -> shown.appliesUnder(grading))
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
                grade ->
                    row(
                        grade,
                        at.path(grade.student()) + query,
                        columns,
                        signals,
                        at.assignment(),
                        messages)),
            page.items().size() < grades.size() ? visit.query().linkWith("page", "all") : null,
            Stream.of(GradeCell.Sign.values())
                .filter(sign -> sign != GradeCell.Sign.UNDEFENDED || grading.waitsForDefence())
                .toList());
    visit.show(
        Page.of("gradebook/gradebook", messages.get("gradebook.title"), view)
            .under(at.trail(messages)));
  }

  private static String summary(List<Grade> grades, Grading grading, Messages messages) {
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
    if (grading.asks(FurtherPart.DEFENCE)) {
      summary.add(
          messages.get("gradebook.defended", grades.stream().filter(Grade::hasDefended).count()));
    }
    return summary.toString();
  }

  private static Heading heading(Order order, Listing listing, Grading grading, Messages messages) {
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
      Assignment assignment,
      Messages messages) {
    List<GradeCell> cells = new ArrayList<>();
    if (grade.share() != null || grade.incomplete()) {
      cells.add(GradeCell.ofTotal(grade, messages));
      for (Column column : columns) {
        Instant at =
            column.strand().id().equals(FurtherPart.DEFENCE.id()) ? grade.defenceAt() : null;
        String date = at == null ? null : messages.date(at, assignment.course().zone());
        cells.add(
            GradeCell.ofPart(
                grade.folded(column.strand()),
                assignment.grading(),
                column.worth(),
                date,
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
