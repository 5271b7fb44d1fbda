package shiftlab.learn;

import io.javalin.http.HttpStatus;
import java.util.List;
import shiftlab.http.Messages;
import shiftlab.http.Page;
import shiftlab.http.Refusal;
import shiftlab.http.Route;
import shiftlab.http.Routes;
import shiftlab.http.Visit;
import shiftlab.marking.FeedbackLevel;
import shiftlab.part.Holds;
import shiftlab.sheet.SheetTask;
import shiftlab.variant.Variant;
import shiftlab.variant.VariantSet;

/** The home page and the public worksheets of the handout's variants. */
public final class VariantPages {
  private final Holds holds;
  private final VariantSet set;

  /** While some assignment is grading, the page leads students to their own work first. */
  private record Home(List<Variant> variants, boolean grading) {}

  public VariantPages(VariantSet set, Holds holds) {
    this.set = set;
    this.holds = holds;
  }

  public List<Route> routes() {
    return new Routes().get("/", this::home).form("/variants/{number}", this::worksheet).list();
  }

  private void home(Visit visit) {
    visit.show(
        Page.of(
            "learn/home",
            visit.messages().get("open.home.title"),
            new Home(
                set.variants(),
                holds.assignments().running(visit.arrived()).findAny().isPresent())));
  }

  private void worksheet(Visit visit) {
    int number = visit.pathNumber("number");
    Variant variant =
        set.find(number)
            .orElseThrow(
                () ->
                    new Refusal(
                        HttpStatus.NOT_FOUND, "open.no-variant", number, set.variants().size()));
    Messages messages = visit.messages();
    SheetTask worksheet = SheetTask.whole(variant.task());
    visit.show(
        PublicWorksheet.of(visit, holds, "/variants/" + number, worksheet, FeedbackLevel.HINTS)
            .page(messages.get("open.variant", number), messages.get("open.variant.lead")));
  }
}
