package shiftlab.web.gradebook;

import shiftlab.course.Lab;
import shiftlab.web.access.Teaching;
import shiftlab.web.page.Messages;
import shiftlab.web.page.Page;
import shiftlab.web.page.Paging;
import shiftlab.web.page.Visit;

/** Who changed what in an assignment, newest first. */
record LogPage(Lab lab) {

  void show(Visit visit, Teaching at) {
    Messages messages = visit.messages();
    Paging<LogLine> lines =
        Paging.of(lab.log().ids(at.assignment()), visit.query())
            .flatMap(id -> lab.log().find(at.assignment(), id).stream())
            .map(entry -> LogLine.of(entry, at, messages));
    visit.show(
        Page.of("gradebook/log", messages.get("gradebook.log"), lines).under(at.trail(messages)));
  }
}
