package shiftlab.learn;

import java.util.List;
import java.util.Set;
import shiftlab.http.Messages;
import shiftlab.http.Page;
import shiftlab.http.Route;
import shiftlab.http.Routes;
import shiftlab.http.Visit;
import shiftlab.marking.FeedbackLevel;
import shiftlab.marking.SheetSection;
import shiftlab.marking.Skill;
import shiftlab.part.Holds;
import shiftlab.search.Notation;
import shiftlab.search.Solution;
import shiftlab.sheet.SheetTask;
import shiftlab.solution.SolutionView;
import shiftlab.variant.HandoutExamples;

/** The handout's two examples: worked through, and as worksheets to try. */
public final class ExamplePages {
  private static final List<Example> EXAMPLES =
      List.of(
          new Example("rabin-karp", Skill.RABIN_KARP, HandoutExamples.rabinKarp()),
          new Example("kmp", Skill.KMP, HandoutExamples.kmp()));

  private record Example(String id, Skill skill, Solution solution) {
    String path() {
      return "/examples/" + id;
    }

    String tryPath() {
      return path() + "/try";
    }
  }

  private record View(String lead, String tryPath, SolutionView solution) {}

  private ExamplePages() {}

  public static List<Route> routes(Holds holds) {
    Routes routes = new Routes();
    for (Example example : EXAMPLES) {
      routes.get(example.path(), visit -> worked(visit, holds, example));
      routes.form(example.tryPath(), visit -> worksheet(visit, holds, example));
    }
    return routes.list();
  }

  private static void worked(Visit visit, Holds holds, Example example) {
    HeldBack.refuseIfHeld(holds, example.solution().task(), visit.messages());
    Messages messages = visit.messages();
    String key = "open.example." + example.id();
    SolutionView solution =
        SolutionView.of(example.solution(), Set.of(example.skill().half()), messages);
    visit.show(
        Page.of(
            "learn/example",
            messages.get(key),
            new View(messages.get(key + ".lead"), example.tryPath(), solution)));
  }

  private static void worksheet(Visit visit, Holds holds, Example example) {
    Messages messages = visit.messages();
    Set<SheetSection> sections = example.skill().sections();
    SheetTask worksheet =
        new SheetTask(
            example.solution().task(),
            example.solution().coding(),
            false,
            Notation.HANDOUT,
            sections);
    visit.show(
        PublicWorksheet.of(visit, holds, example.tryPath(), worksheet, FeedbackLevel.FULL)
            .page(
                messages.get("open.example." + example.id() + ".try"),
                messages.get("open.example.try.lead")));
  }
}
