package shiftlab.part.defence;

import java.util.List;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Student;
import shiftlab.account.StudentFilter;
import shiftlab.assignment.Teaching;
import shiftlab.http.Link;
import shiftlab.http.Messages;
import shiftlab.http.Page;
import shiftlab.http.Paging;
import shiftlab.http.Visit;

/** Who has defended, and whom to ask first. */
record QueuePage(Examining asked, DeskSignals signals) {
  private record View(
      Teaching at,
      StudentFilter filter,
      String summary,
      String roomPath,
      @Nullable Link first,
      Paging<Row> rows) {}

  private record Row(DeskQueue.Place place, String path) {}

  void show() {
    Visit visit = asked.visit();
    Messages messages = asked.messages();
    visit.awaitTurnForHeavyWork();
    DeskQueue queue = DeskQueue.of(asked.examiner(), signals, asked.filter().test());
    List<Student> waiting = queue.waiting();
    View view =
        new View(
            asked.at(),
            asked.filter(),
            messages.get(
                "defence.queue.summary",
                queue.places().stream().filter(place -> place.grade().hasDefended()).count(),
                queue.places().size(),
                waiting.size()),
            asked.roomPath(asked.filter().group()),
            waiting.stream()
                .findFirst()
                .map(first -> new Link(first.name(), asked.deskPath(first)))
                .orElse(null),
            Paging.of(queue.places(), visit.query())
                .map(place -> new Row(place, asked.deskPath(place.student()))));
    visit.show(
        Page.of("part/defence/queue", messages.get("defence.queue"), view)
            .under(asked.at().trail(messages)));
  }
}
