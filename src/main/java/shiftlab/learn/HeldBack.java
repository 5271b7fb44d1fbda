package shiftlab.learn;

import io.javalin.http.HttpStatus;
import java.time.ZonedDateTime;
import java.util.Optional;
import shiftlab.http.Messages;
import shiftlab.http.Refusal;
import shiftlab.part.Holds;
import shiftlab.search.Task;

/** Tells visitors that an assignment holds something back, and until when. */
public final class HeldBack {
  private HeldBack() {}

  /** In the time zone of the course that holds it. */
  public static ZonedDateTime until(Holds.Hold hold) {
    return hold.until().atZone(hold.zone());
  }

  /** Call it before showing anything of this task's solution. */
  public static void refuseIfHeld(Holds holds, Task task, Messages messages) {
    Optional<Holds.Hold> hold = holds.on(task);
    if (hold.isPresent()) {
      throw new Refusal(HttpStatus.FORBIDDEN, "open.held", messages.format(until(hold.get())));
    }
  }
}
