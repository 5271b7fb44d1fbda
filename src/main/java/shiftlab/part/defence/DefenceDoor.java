package shiftlab.part.defence;

import io.javalin.http.HttpStatus;
import org.jspecify.annotations.Nullable;
import shiftlab.app.Lab;
import shiftlab.assignment.Studying;
import shiftlab.http.Refusal;
import shiftlab.http.Visit;
import shiftlab.marking.typed.TypedValues;
import shiftlab.part.FurtherPart;
import shiftlab.part.PartVisit;
import shiftlab.part.Reply;
import shiftlab.security.Throttle;

/** Lets a student into the defence, and tells their open page when anything has changed. */
public record DefenceDoor(Lab lab, Throttle guesses) {
  private static final int WRONG_CODES = 10;

  public DefenceDoor(Lab lab) {
    this(lab, new Throttle(lab.clock(), WRONG_CODES));
  }

  public void answer(Visit visit, Studying at) {
    DefenceForm page = page(visit, at);
    String error = visit.isPost() ? begin(page.defender(), visit.form().text("code")) : null;
    if (error == null) {
      visit.redirect(at.path() + "/parts/defence");
    } else {
      visit.show(
          page.page(Reply.NONE, visit.messages().get(error))
              .withStatus(HttpStatus.UNPROCESSABLE_CONTENT)
              .under(at.trail(visit.messages())));
    }
  }

  public void state(Visit visit, Studying at) {
    visit.json(HttpStatus.OK, Countdown.of(page(visit, at).defender().seat(), lab.now()));
  }

  /** Returns the key of what was wrong with the code. Without a room, the page itself says so. */
  private @Nullable String begin(Defender defender, String typed) {
    Seat seat = defender.seat();
    String who = String.valueOf(defender.student().id());
    if (seat.state() == Seat.State.EXPECTED && !guesses.allows(who)) {
      return "defence.code.throttled";
    }
    if (seat.mayBegin()
        && !defender.begin(TypedValues.narrowed(typed).replaceAll("[\\s\\p{Z}]", ""))) {
      return "defence.code.wrong";
    }
    return null;
  }

  private DefenceForm page(Visit visit, Studying at) {
    if (!at.assignment().grading().asks(FurtherPart.DEFENCE)) {
      throw Refusal.notFound();
    }
    return new DefenceForm(new PartVisit(lab, visit, at, FurtherPart.DEFENCE, lab.now(), null));
  }
}
