package shiftlab.part.defence;

import io.javalin.http.HttpStatus;
import org.jspecify.annotations.Nullable;
import shiftlab.marking.typed.TypedValues;
import shiftlab.part.PartVisit;
import shiftlab.part.Reply;
import shiftlab.security.Throttle;

/** Lets a student into the defence, and tells their open page when anything has changed. */
record DefenceDoor(DefencePart part, Throttle guesses) {
  static final int WRONG_CODES = 10;

  void answer(PartVisit visit) {
    DefenceForm form = part.form(visit);
    String error =
        visit.visit().isPost() ? begin(form.defender(), visit.form().text("code")) : null;
    if (error == null) {
      visit.visit().redirect(part.pagePath(visit.at().path()));
    } else {
      visit
          .visit()
          .show(
              form.page(Reply.NONE, visit.messages().get(error))
                  .withStatus(HttpStatus.UNPROCESSABLE_CONTENT)
                  .under(visit.trail()));
    }
  }

  void state(PartVisit visit) {
    Defender defender = part.defender(visit.assignment(), visit.student());
    visit.visit().json(HttpStatus.OK, Countdown.of(defender.seat(), defender.clock().instant()));
  }

  /** Returns the key of what was wrong with the code. Without a room, the page itself says so. */
  private @Nullable String begin(Defender defender, String typed) {
    Seat seat = defender.seat();
    if (seat.state() == Seat.State.EXPECTED
        && !guesses.allows(String.valueOf(defender.student().id()))) {
      return "defence.code.throttled";
    }
    if (seat.mayBegin()
        && !defender.begin(TypedValues.narrowed(typed).replaceAll("[\\s\\p{Z}]", ""))) {
      return "defence.code.wrong";
    }
    return null;
  }
}
