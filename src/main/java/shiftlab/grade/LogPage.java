package shiftlab.grade;

import java.util.List;
import shiftlab.assignment.AssignmentGuards;
import shiftlab.assignment.Teaching;
import shiftlab.http.Messages;
import shiftlab.http.Page;
import shiftlab.http.Paging;
import shiftlab.http.Route;
import shiftlab.http.Visit;

/** Who changed what in an assignment, newest first. */
public record LogPage(ChangeLog log) {

  public List<Route> routes(AssignmentGuards guards) {
    return List.of(Route.get("/assignments/{assignment}/log", guards.teaching(this::show)));
  }

  private void show(Visit visit, Teaching at) {
    Messages messages = visit.messages();
    Paging<LogLine> lines =
        Paging.of(log.ids(at.assignment()), visit.query())
            .flatMap(id -> log.find(at.assignment(), id).stream())
            .map(entry -> new LogLine(entry, at, messages, true));
    visit.show(
        Page.of("grade/log", messages.get("gradebook.log"), lines).under(at.trail(messages)));
  }
}
