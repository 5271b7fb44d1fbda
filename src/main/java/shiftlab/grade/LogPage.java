package shiftlab.grade;

import shiftlab.app.Lab;
import shiftlab.assignment.Teaching;
import shiftlab.http.Messages;
import shiftlab.http.Page;
import shiftlab.http.Paging;
import shiftlab.http.Visit;

/** Who changed what in an assignment, newest first. */
public record LogPage(Lab lab) {

  public void show(Visit visit, Teaching at) {
    Messages messages = visit.messages();
    Paging<LogLine> lines =
        Paging.of(lab.log().ids(at.assignment()), visit.query())
            .flatMap(id -> lab.log().find(at.assignment(), id).stream())
            .map(entry -> LogLine.of(entry, at, messages));
    visit.show(
        Page.of("gradebook/log", messages.get("gradebook.log"), lines).under(at.trail(messages)));
  }
}
