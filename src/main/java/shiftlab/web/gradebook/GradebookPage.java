package shiftlab.web.gradebook;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import shiftlab.course.Lab;
import shiftlab.course.assignment.Assignment;
import shiftlab.course.grade.Grade;
import shiftlab.course.grade.PartGrade;
import shiftlab.course.grade.Progress;
import shiftlab.web.access.Teaching;
import shiftlab.web.form.Field;
import shiftlab.web.gradebook.Listing.Order;
import shiftlab.web.page.Messages;
import shiftlab.web.page.Page;
import shiftlab.web.page.Paging;
import shiftlab.web.page.Visit;

/** Every student's grade in one table. */
record GradebookPage(Lab lab) {

  private record View(
      Teaching at,
      Listing listing,
      List<Field.Choice> shown,
      String summary,
      List<Heading> headings,
      List<PartGrade> parts,
      Paging<Row> rows) {}

  /** {@code sorted} is a value of {@code aria-sort}. */
  private record Heading(String text, String link, @Nullable String sorted, boolean number) {}

  private record Row(
      Grade grade, String path, @Nullable String progress, String points, List<PartCell> parts) {}

  private record PartCell(PartGrade part, String earned) {}

  void show(Visit visit, Teaching at) {
    visit.awaitTurnForHeavyWork();
    Messages messages = visit.messages();
    Listing listing = Listing.of(visit.query(), lab.grades().groups(at.assignment()));
    List<Grade> grades = listing.select(lab.grades().of(at.assignment()));
    String query = listing.query();
    View view =
        new View(
            at,
            listing,
            Arrays.stream(Listing.Shown.values())
                .map(
                    shown ->
                        new Field.Choice(
                            Messages.idOf(shown),
                            messages.about("gradebook.show", shown),
                            shown == listing.shown()))
                .toList(),
            summary(grades, at.assignment(), messages),
            Stream.of(Order.NAME, Order.POINTS, Order.LIST, Order.VARIANT, Order.ATTEMPTS)
                .map(order -> heading(order, listing, messages))
                .toList(),
            grades.isEmpty() ? List.of() : grades.get(0).parts(),
            Paging.of(grades, visit.query())
                .map(grade -> row(grade, at.path(grade.student()) + query, messages)));
    visit.show(
        Page.of("gradebook/gradebook", messages.get("gradebook.title"), view)
            .under(at.trail(messages)));
  }

  private static String summary(List<Grade> grades, Assignment assignment, Messages messages) {
    DoubleSummaryStatistics points =
        grades.stream()
            .map(Grade::points)
            .filter(Objects::nonNull)
            .mapToDouble(BigDecimal::doubleValue)
            .summaryStatistics();
    String counts = messages.get("gradebook.counts", grades.size(), points.getCount());
    return points.getCount() == 0
        ? counts
        : counts
            + " "
            + messages.get(
                "gradebook.mean",
                Figures.rough(points.getAverage(), messages),
                messages.decimal(assignment.grading().points()));
  }

  private static Heading heading(Order order, Listing listing, Messages messages) {
    String query = listing.by(order).query();
    String direction = listing.reversed() ? "descending" : "ascending";
    return new Heading(
        messages.about("gradebook.column", order),
        query.isEmpty() ? "?" : query,
        order == listing.order() ? direction : null,
        order != Order.NAME && order != Order.LIST);
  }

  private static String earned(PartGrade part, Messages messages) {
    String figure = Figures.of(part.earned(), messages);
    return part.awaitsMark() ? (part.share() == null ? "" : figure) + "?" : figure;
  }

  private static Row row(Grade grade, String path, Messages messages) {
    Progress progress = Progress.of(grade);
    return new Row(
        grade,
        path,
        progress == Progress.GRADED ? null : messages.about("gradebook.progress", progress),
        Figures.of(grade.points(), messages),
        grade.parts().stream().map(part -> new PartCell(part, earned(part, messages))).toList());
  }
}
