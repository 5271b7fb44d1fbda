package shiftlab.part.defence;

import java.util.List;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Student;
import shiftlab.account.StudentFilter;
import shiftlab.assignment.Teaching;
import shiftlab.grade.DefenceWording;
import shiftlab.grade.Grade;
import shiftlab.grade.GradeLine;
import shiftlab.http.Link;
import shiftlab.http.Messages;
import shiftlab.http.Page;
import shiftlab.http.Paging;
import shiftlab.http.Visit;
import shiftlab.part.FurtherPart;
import shiftlab.signal.SignalsView;

/** Who has defended, and whom to ask first. */
record QueuePage(Examining asked) {
  private record View(
      Teaching at,
      StudentFilter filter,
      String summary,
      String roomPath,
      @Nullable Link first,
      Paging<Row> rows) {}

  private record Row(
      Student student,
      String path,
      String reason,
      boolean waits,
      List<String> signals,
      String points,
      String defencePoints,
      @Nullable DefenceWording defended) {}

  void show() {
    Visit visit = asked.visit();
    Messages messages = asked.messages();
    visit.awaitTurnForHeavyWork();
    DeskQueue queue = DeskQueue.of(asked.lab(), asked.assignment(), asked.filter().test());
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
            Paging.of(queue.places(), visit.query()).map(this::row));
    visit.show(
        Page.of("defence/queue", messages.get("defence.queue"), view)
            .under(asked.at().trail(messages)));
  }

  private Row row(DeskQueue.Place place) {
    Messages messages = asked.messages();
    Grade grade = place.grade();
    String part = FurtherPart.DEFENCE.id();
    return new Row(
        place.student(),
        asked.deskPath(place.student()),
        messages.about("defence.reason", place.reason()),
        place.reason().waits(),
        SignalsView.names(place.signals(), messages),
        messages.decimalOrDash(grade.points()),
        grade
            .part(part)
            .map(GradeLine::share)
            .map(share -> messages.outOf(asked.assignment().grading().worth(part), share))
            .orElse(""),
        DefenceWording.of(grade, asked.assignment(), messages));
  }
}
