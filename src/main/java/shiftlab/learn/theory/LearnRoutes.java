package shiftlab.learn.theory;

import java.util.List;
import java.util.function.Predicate;
import shiftlab.http.NotationQuery;
import shiftlab.http.Route;
import shiftlab.http.Visit;
import shiftlab.part.Holds;

/** The theory pages and the explorer. */
public final class LearnRoutes {
  private LearnRoutes() {}

  /** Staff can use the explorer on any task at any time. */
  public static List<Route> routes(Holds holds, Predicate<Visit> isStaff) {
    ExplorePage explore = new ExplorePage(holds, isStaff);
    return List.of(
        Route.get("/learn", NotationQuery.following(TheoryPages::index)),
        Route.get("/learn/{topic}", visit -> TheoryPages.topic(visit, holds)),
        Route.get("/explore", explore::answer),
        Route.post("/explore", explore::answer));
  }
}
