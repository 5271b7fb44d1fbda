package shiftlab.insight;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;
import shiftlab.account.StudentFilter;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.AssignmentGuards;
import shiftlab.assignment.Teaching;
import shiftlab.grade.Grades;
import shiftlab.http.Link;
import shiftlab.http.Messages;
import shiftlab.http.Page;
import shiftlab.http.Paging;
import shiftlab.http.Refusal;
import shiftlab.http.Route;
import shiftlab.http.Routes;
import shiftlab.http.Visit;
import shiftlab.marking.diagnosis.Mistake;
import shiftlab.sheet.ComparedSheet;
import shiftlab.sheet.Wording;

/**
 * The pages on what to teach again, for the whole class or for {@code ?group=}: an overview, and a
 * page for each mistake.
 */
public record InsightPages(Grades grades, Insights insights) {
  /**
   * Students with personal variants share a number but not a task, so their variants are not
   * compared.
   */
  private record View(
      Teaching at,
      StudentFilter filter,
      Insight insight,
      InsightFigures figures,
      boolean comparesVariants) {}

  private record MistakeView(
      Teaching at,
      Wording wording,
      Paging<Insight.Sighting> students,
      @Nullable ComparedSheet example) {}

  public List<Route> routes(AssignmentGuards guards) {
    return new Routes()
        .get("/assignments/{assignment}/insight", guards.teaching(this::overview))
        .get("/assignments/{assignment}/insight/{mistake}", guards.teaching(this::mistake))
        .list();
  }

  private void overview(Visit visit, Teaching at) {
    visit.awaitTurnForHeavyWork();
    Messages messages = visit.messages();
    Assignment assignment = at.assignment();
    StudentFilter filter = StudentFilter.of(visit.query(), grades.groups(assignment));
    Insight insight = insights.of(assignment, filter.test());
    View view =
        new View(
            at,
            filter,
            insight,
            new InsightFigures(insight, assignment.grading().points(), messages),
            !insight.variants().isEmpty() && !assignment.settings().tasks().isPersonal());
    visit.show(
        Page.of("insight/overview", messages.get("insight.title"), view).under(at.trail(messages)));
  }

  private void mistake(Visit visit, Teaching at) {
    Mistake mistake = Mistake.byId(visit.pathText("mistake")).orElseThrow(Refusal::notFound);
    visit.awaitTurnForHeavyWork();
    Messages messages = visit.messages();
    Assignment assignment = at.assignment();
    StudentFilter filter = StudentFilter.of(visit.query(), List.of());
    List<Insight.Sighting> students =
        insights.of(assignment, filter.test()).findings().stream()
            .filter(finding -> finding.mistake() == mistake)
            .flatMap(finding -> finding.students().stream())
            .toList();
    ComparedSheet example =
        students.stream()
            .filter(one -> one.part() == null)
            .findFirst()
            .flatMap(first -> insights.example(assignment, first, mistake, messages))
            .orElse(null);
    Wording wording = new Wording(mistake, "", messages);
    MistakeView view = new MistakeView(at, wording, Paging.of(students, visit.query()), example);
    Link overview =
        new Link(
            messages.get("insight.title"),
            at.path()
                + "/insight?group="
                + URLEncoder.encode(filter.group(), StandardCharsets.UTF_8));
    visit.show(
        Page.of("insight/mistake", wording.name(), view).under(at.trail(messages, overview)));
  }
}
