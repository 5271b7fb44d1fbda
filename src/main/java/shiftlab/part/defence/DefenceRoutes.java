package shiftlab.part.defence;

import java.util.List;
import shiftlab.account.Guards;
import shiftlab.account.Student;
import shiftlab.app.Lab;
import shiftlab.assignment.Teaching;
import shiftlab.http.Route;
import shiftlab.http.Routes;

/** The instructor's pages of the defence. A student's are those of any further part. */
public final class DefenceRoutes {
  private static final String DEFENCE = "/assignments/{assignment}/defence";

  private DefenceRoutes() {}

  public static String deskPath(Teaching at, Student student) {
    return at.path() + "/defence/students/" + student.id();
  }

  public static List<Route> routes(Lab lab, Guards guards) {
    return new Routes()
        .get(
            DEFENCE,
            guards.teaching((visit, at) -> new QueuePage(Examining.of(lab, visit, at)).show()))
        .form(
            DEFENCE + "/room",
            guards.teaching((visit, at) -> new RoomPage(Examining.of(lab, visit, at)).answer()))
        .form(
            DEFENCE + "/students/{student}",
            guards.about(
                (visit, at, student) ->
                    new DeskPage(Examining.of(lab, visit, at), student).answer()))
        .list();
  }
}
