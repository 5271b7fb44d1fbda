package shiftlab.part;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Student;
import shiftlab.account.StudentFilter;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.AssignmentGuards;
import shiftlab.assignment.Teaching;
import shiftlab.grade.Grades;
import shiftlab.http.Messages;
import shiftlab.http.Page;
import shiftlab.http.Paging;
import shiftlab.http.Refusal;
import shiftlab.http.Route;
import shiftlab.http.Routes;
import shiftlab.http.Visit;

/**
 * The staff's two pages of what is left to mark: every {@link MarkingList}, and one list's piles.
 */
record MarkingPages(Parts parts, Grades grades) {
  /** {@code oral} are the ids of the parts that may be answered aloud. */
  private record Overview(
      String path,
      StudentFilter filter,
      List<Summary> lists,
      @Nullable String start,
      List<String> oral,
      List<Student> everyone) {}

  private record Summary(
      String path,
      MarkingList list,
      int pieces,
      int waiting,
      long different,
      Optional<String> start) {}

  /**
   * {@code start} leads to this list's first unmarked pile. If there is none, {@code onward} leads
   * to another list's.
   */
  private record ListView(
      String text,
      StudentFilter filter,
      Piles piles,
      @Nullable String start,
      @Nullable String onward,
      String gradebook,
      Paging<Piles.Line> rows) {}

  List<Route> routes(AssignmentGuards staff) {
    return new Routes()
        .get("/assignments/{assignment}/marking", staff.teaching(this::overview))
        .get("/assignments/{assignment}/marking/{list}", staff.teaching(this::list))
        .list();
  }

  private void overview(Visit visit, Teaching at) {
    visit.awaitTurnForHeavyWork();
    Messages messages = visit.messages();
    Assignment assignment = at.assignment();
    StudentFilter filter = StudentFilter.of(visit.query(), grades.groups(assignment));
    List<Summary> lists = summaries(assignment, filter, messages).toList();
    Overview view =
        new Overview(
            at.path(),
            filter,
            lists,
            firstStart(lists.stream()),
            parts.askedBy(assignment.grading()).stream()
                .filter(Part::isMarkedByHand)
                .map(Part::id)
                .toList(),
            grades.students(assignment).stream().filter(filter.test()).toList());
    visit.show(
        Page.of("part/marking", messages.get("parts.marking"), view).under(at.trail(messages)));
  }

  private void list(Visit visit, Teaching at) {
    visit.awaitTurnForHeavyWork();
    Messages messages = visit.messages();
    Assignment assignment = at.assignment();
    StudentFilter filter = StudentFilter.of(visit.query(), grades.groups(assignment));
    MarkingList list =
        parts.all().stream()
            .flatMap(part -> part.markingLists(assignment, messages).stream())
            .filter(one -> one.id().equals(visit.pathText("list")))
            .findFirst()
            .orElseThrow(Refusal::notFound);
    Piles piles = list.piles().apply(filter);
    String start = piles.waitingFrom(0).orElse(null);
    ListView view =
        new ListView(
            list.text(),
            filter,
            piles,
            start,
            start == null ? firstStart(summaries(assignment, filter, messages)) : null,
            at.path() + "/gradebook" + filter.query(List.of()),
            Paging.of(piles.lines(), visit.query()));
    visit.show(
        Page.of("part/queue", list.name(), view).under(MarkingList.trail(at, filter, messages)));
  }

  /** Each list's work is read only as the stream gets to it. */
  private Stream<Summary> summaries(
      Assignment assignment, StudentFilter filter, Messages messages) {
    return parts.askedBy(assignment.grading()).stream()
        .flatMap(part -> part.markingLists(assignment, messages).stream())
        .map(
            list -> {
              Piles piles = list.piles().apply(filter);
              return new Summary(
                  MarkingList.path(assignment, list.id(), filter),
                  list,
                  piles.pieces(),
                  piles.waiting(),
                  piles.different(),
                  piles.waitingFrom(0));
            });
  }

  private static @Nullable String firstStart(Stream<Summary> lists) {
    return lists.flatMap(list -> list.start().stream()).findFirst().orElse(null);
  }
}
