package shiftlab.part;

import io.javalin.http.HttpStatus;
import java.util.NoSuchElementException;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import shiftlab.account.Guards;
import shiftlab.app.Lab;
import shiftlab.assignment.Studying;
import shiftlab.http.Refusal;
import shiftlab.http.Visit;

/** Guards a student's handler, whose student or assignment may be erased while it runs. */
public record StudentGuard(Lab lab, Guards guards) {
  public Consumer<Visit> on(BiConsumer<Visit, Studying> handler) {
    return guards.studying(
        (visit, at) -> {
          try {
            handler.accept(visit, at);
          } catch (IllegalStateException | NoSuchElementException failure) {
            // A broken foreign key or a missing row is no fault if the owner is gone.
            throw exists(at) ? failure : new Refusal(HttpStatus.GONE, "my.gone");
          }
        });
  }

  private boolean exists(Studying at) {
    return lab.assignments().find(at.assignment().id()).isPresent()
        && lab.students().find(at.student().courseId(), at.student().id()).isPresent();
  }
}
