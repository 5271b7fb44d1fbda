package shiftlab.part.written;

import java.util.List;
import shiftlab.assignment.AssignmentGuards;
import shiftlab.db.Database;
import shiftlab.grade.Adjustments;
import shiftlab.grade.ChangeLog;
import shiftlab.http.Route;
import shiftlab.http.Routes;
import shiftlab.part.PartRoutes;
import shiftlab.part.PartVisits;

/** The staff's pages of the written parts. */
final class MarkingRoutes {
  private static final String ASSIGNMENT = "/assignments/{assignment}";

  private MarkingRoutes() {}

  static List<Route> routes(
      PartVisits visits, MarkingQueues queues, Adjustments adjustments, ChangeLog log) {
    AssignmentGuards staff = visits.staff();
    Database database = queues.database();
    Questions questions = queues.questions();
    Answers answers = queues.answers();
    HandMarks marks = new HandMarks(database, log);
    return new Routes()
        .form(
            ASSIGNMENT + "/marking/{question}/students/{student}" + PartRoutes.ATTEMPT,
            staff.about(
                new MarkPage(visits, queues, questions, answers, marks, adjustments)::answer))
        .form(
            ASSIGNMENT + "/oral",
            staff.teaching(
                new OralPage(visits, queues.students(), questions, answers, marks, adjustments)
                    ::answer))
        .form(
            ASSIGNMENT + "/questions",
            staff.teaching(
                new QuestionsPage(database, questions, answers, visits.grades(), log)::answer))
        .list();
  }
}
