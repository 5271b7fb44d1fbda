package shiftlab.part;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import shiftlab.assignment.ScheduleView;
import shiftlab.assignment.Teaching;
import shiftlab.http.Link;
import shiftlab.http.Messages;
import shiftlab.http.Page;
import shiftlab.part.defence.DefenceForm;

/** One attempt at a further part, for its student or an instructor. */
record AttemptPage(
    PartStanding standing,
    AttemptView body,
    ScheduleView schedule,
    boolean own,
    @Nullable String conclusionPath) {
  static void show(PartVisit asked) {
    if (asked.part().kind() == FurtherPart.Kind.UPLOAD) {
      asked.visit().awaitTurnForHeavyWork();
    }
    Messages messages = asked.messages();
    PartStanding standing = asked.standing();
    AttemptView body = asked.reader(standing).read(standing, asked.visit().pathNumber("attempt"));
    if (asked.staff() == null && DefenceForm.isUnderWay(asked, body.attempt().number())) {
      asked.visit().redirect(standing.path());
      return;
    }
    boolean concludes =
        asked.part() == FurtherPart.COMPARISON
            && asked.assignment().grading().asks(FurtherPart.CONCLUSION);
    Teaching staff = asked.staff();
    AttemptPage view =
        new AttemptPage(
            standing,
            body,
            asked.schedule(),
            staff == null,
            concludes ? asked.standingIn(FurtherPart.CONCLUSION).path() : null);
    List<Link> trail =
        staff == null
            ? Stream.concat(
                    asked.at().trail(messages).stream(),
                    Stream.of(new Link(standing.title(), standing.path())))
                .toList()
            : staff.trail(messages, new Link(asked.student().name(), staff.path(asked.student())));
    String title = messages.get("parts.attempt", standing.title(), body.attempt().number());
    asked.visit().show(Page.of("parts/attempt", title, view).under(trail));
  }
}
