package shiftlab.web.learn;

import java.util.List;
import java.util.function.Predicate;
import shiftlab.course.Holds;
import shiftlab.web.page.Route;
import shiftlab.web.page.Visit;

/** The theory pages and the explorer. */
public final class LearnRoutes {
  private LearnRoutes() {}

  /** Staff can use the explorer on any task at any time. */
  public static List<Route> routes(Holds holds, Predicate<Visit> isStaff) {
    ExplorePage explore = new ExplorePage(holds, isStaff);
    return List.of(
        Route.get("/learn", TheoryPages::index),
        Route.get("/learn/{topic}", visit -> TheoryPages.topic(visit, holds)),
        Route.get("/explore", explore::answer),
        Route.post("/explore", explore::answer));
  }
}
