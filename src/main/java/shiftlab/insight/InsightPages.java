package shiftlab.insight;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import shiftlab.account.StudentFilter;
import shiftlab.app.Lab;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.AssignmentGuards;
import shiftlab.assignment.Settings;
import shiftlab.assignment.Teaching;
import shiftlab.http.Link;
import shiftlab.http.Messages;
import shiftlab.http.Page;
import shiftlab.http.Paging;
import shiftlab.http.Refusal;
import shiftlab.http.Route;
import shiftlab.http.Visit;
import shiftlab.marking.diagnosis.Mistake;
import shiftlab.part.worksheet.HandedInSheets;
import shiftlab.sheet.ComparedSheet;
import shiftlab.sheet.Wording;

/** What to teach again, for everyone or for {@code ?group=}. */
public record InsightPages(Lab lab) {

  private record View(
      Teaching at,
      StudentFilter filter,
      @Nullable Figure scores,
      @Nullable Chart mistakes,
      List<MistakeRow> ranking,
      @Nullable Figure parts,
      List<Figure> cells,
      @Nullable Variants variants) {}

  private record MistakeRow(String name, Insight.Finding finding, Insight.Sighting example) {}

  private record Variants(Figure figure, String verdict, boolean anyHard, @Nullable String cut) {}

  private record MistakeView(
      Teaching at,
      String id,
      String advice,
      int count,
      @Nullable Example example,
      Paging<Insight.Sighting> students) {}

  private record Example(Insight.Sighting sighting, ComparedSheet compared) {}

  public List<Route> routes(AssignmentGuards guards) {
    return List.of(
        Route.get("/assignments/{assignment}/insight", guards.teaching(this::overview)),
        Route.get("/assignments/{assignment}/insight/{mistake}", guards.teaching(this::mistake)));
  }

  public void overview(Visit visit, Teaching at) {
    Messages messages = visit.messages();
    StudentFilter filter = StudentFilter.of(visit.query(), lab.grades().groups(at.assignment()));
    Insight insight = insight(visit, at, filter);
    InsightFigures figures =
        new InsightFigures(insight, at.assignment().grading().points(), messages);
    boolean graded = !insight.scores().isEmpty();
    View view =
        new View(
            at,
            filter,
            graded ? figures.scores() : null,
            figures.mistakes(),
            insight.findings().stream()
                .map(
                    finding ->
                        new MistakeRow(
                            Wording.name(finding.mistake(), messages),
                            finding,
                            finding.students().get(0)))
                .toList(),
            graded ? figures.parts() : null,
            figures.cells(),
            insight.variants().isEmpty() || hasPersonalVariants(at) ? null : variants(figures));
    visit.show(
        Page.of("insight/overview", messages.get("insight.title"), view).under(at.trail(messages)));
  }

  public void mistake(Visit visit, Teaching at) {
    Messages messages = visit.messages();
    Mistake mistake = Mistake.byId(visit.pathText("mistake")).orElseThrow(Refusal::notFound);
    StudentFilter filter = StudentFilter.of(visit.query(), List.of());
    List<Insight.Sighting> students =
        insight(visit, at, filter).findings().stream()
            .filter(finding -> finding.mistake() == mistake)
            .flatMap(finding -> finding.students().stream())
            .toList();
    MistakeView view =
        new MistakeView(
            at,
            mistake.id(),
            new Wording(mistake, "", messages).advice(),
            students.size(),
            students.stream()
                .findFirst()
                .flatMap(first -> example(at.assignment(), first, mistake, messages))
                .orElse(null),
            Paging.of(students, visit.query()));
    Link overview =
        new Link(
            messages.get("insight.title"),
            at.path() + "/insight?group=" + URLEncoder.encode(filter.group(), UTF_8));
    visit.show(
        Page.of("insight/mistake", Wording.name(mistake, messages), view)
            .under(at.trail(messages, overview)));
  }

  private Insight insight(Visit visit, Teaching at, StudentFilter filter) {
    visit.awaitTurnForHeavyWork();
    return Insight.of(lab, at.assignment(), filter.test());
  }

  /** Only the half of the sheet that has the mistake is shown. */
  private Optional<Example> example(
      Assignment assignment, Insight.Sighting sighting, Mistake mistake, Messages messages) {
    return new HandedInSheets(lab.database())
        .find(assignment, sighting.student().id(), sighting.attempt())
        .map(sheet -> new Example(sighting, sheet.showing(mistake, assignment, messages)));
  }

  /** Students who share a number then have different tasks, so a mean by number says nothing. */
  private static boolean hasPersonalVariants(Teaching at) {
    return at.assignment().settings().tasks().setId().equals(Settings.Tasks.PERSONAL);
  }

  private static Variants variants(InsightFigures figures) {
    Messages messages = figures.messages();
    List<Insight.VariantMean> all = figures.insight().variants();
    String hard =
        all.stream()
            .filter(Insight.VariantMean::hard)
            .map(variant -> String.valueOf(variant.variant()))
            .collect(Collectors.joining(", "));
    return new Variants(
        figures.variants(),
        hard.isEmpty()
            ? messages.get(
                all.stream().anyMatch(Insight.VariantMean::hasEnoughStudents)
                    ? "insight.variants.fair"
                    : "insight.variants.few")
            : messages.get("insight.variants.hard", hard),
        !hard.isEmpty(),
        all.size() > InsightFigures.MOST_VARIANTS
            ? messages.get("insight.variants.cut", InsightFigures.MOST_VARIANTS, all.size())
            : null);
  }
}
