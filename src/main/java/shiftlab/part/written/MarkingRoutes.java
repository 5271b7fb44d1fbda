package shiftlab.part.written;

import java.util.List;
import shiftlab.account.Students;
import shiftlab.assignment.AssignmentGuards;
import shiftlab.attempt.Attempts;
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
      PartVisits visits,
      Database database,
      Students students,
      Adjustments adjustments,
      ChangeLog log) {
    AssignmentGuards staff = visits.staff();
    Questions questions = new Questions(database);
    Answers answers = new Answers(database);
    HandMarks marks = new HandMarks(database, log);
    MarkingQueues queues =
        new MarkingQueues(
            database,
            students,
            visits.tasks(),
            new Attempts(database),
            questions,
            answers,
            visits.grades());
    MarkingLists lists = new MarkingLists(queues, answers, visits.grades());
    return new Routes()
        .get(ASSIGNMENT + "/marking", staff.teaching(lists::overview))
        .get(ASSIGNMENT + "/marking/{question}", staff.teaching(lists::queue))
        .form(
            ASSIGNMENT + "/marking/{question}/students/{student}" + PartRoutes.ATTEMPT,
            staff.about(
                new MarkPage(visits, queues, questions, answers, marks, adjustments)::answer))
        .form(
            ASSIGNMENT + "/oral",
            staff.teaching(
                new OralPage(visits, students, questions, answers, marks, adjustments)::answer))
        .form(
            ASSIGNMENT + "/questions",
            staff.teaching(
                new QuestionsPage(database, questions, answers, visits.grades(), log)::answer))
        .list();
  }
}
