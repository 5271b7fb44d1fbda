package shiftlab.part.defence;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Student;
import shiftlab.assignment.Teaching;
import shiftlab.form.Field;
import shiftlab.form.FormFields;
import shiftlab.form.FormView;
import shiftlab.grade.Defence;
import shiftlab.http.Form;
import shiftlab.http.Link;
import shiftlab.http.Messages;
import shiftlab.http.Page;
import shiftlab.http.Refusal;
import shiftlab.http.SharedLink;
import shiftlab.http.Visit;
import shiftlab.marking.Credit;
import shiftlab.part.written.Answer;

/**
 * Opens the defence for a group, and shows its code and who has finished. It may be on a projector.
 */
record RoomPage(Examining asked) {
  /** So long after its closing a room is still on the page, for those who need more time. */
  private static final Duration LINGERS = Duration.ofHours(3);

  private record View(
      Teaching at,
      @Nullable FormView form,
      List<Link> others,
      @Nullable Live room,
      String queuePath) {}

  private record Live(
      boolean open,
      boolean running,
      String code,
      SharedLink link,
      String site,
      Countdown countdown,
      String closes,
      String summary,
      long moreMinutes,
      List<Row> rows) {}

  /**
   * {@code ownEnd} is set where it is not the room's, and {@code result} for the answers that
   * cannot change.
   */
  private record Row(
      Student student,
      String state,
      String progress,
      long ownEnd,
      @Nullable Result result,
      boolean mayExtend,
      boolean mayRepeat) {}

  private record Result(String text, boolean passed) {}

  void answer() {
    Visit visit = asked.visit();
    Optional<Room> room = asked.examiner().rooms().of(asked.filter().group());
    if (visit.isPost()
        && Stream.of("close", "extend", "more", "again").anyMatch(visit.form()::has)) {
      act(room.orElseThrow(Refusal::notFound), visit.form());
      visit.redirect(asked.roomPath(asked.filter().group()));
      return;
    }
    FormFields fields = FormFields.of(visit, "defence.field");
    String group = asked.filter().groups().isEmpty() ? "" : chooseGroup(fields);
    int minutes =
        fields.integer(
            "minutes", room.map(Room::minutes).orElse(Room.USUAL_MINUTES), 1, Room.MOST_MINUTES);
    if (fields.accepted()) {
      asked.examiner().open(group, minutes);
      visit.redirect(asked.roomPath(group));
      return;
    }
    show(
        room.filter(one -> one.closes().plus(LINGERS).isAfter(asked.now())),
        fields.view("defence.open"));
  }

  private String chooseGroup(FormFields fields) {
    List<Field.Choice> groups = new ArrayList<>(asked.filter().groups());
    groups.add(new Field.Choice("", asked.messages().get("course.all-groups")));
    boolean chosen = groups.stream().anyMatch(Field.Choice::chosen);
    return fields.select("group", chosen ? asked.filter().group() : groups.get(0).value(), groups);
  }

  private void act(Room room, Form form) {
    Examiner examiner = asked.examiner();
    if (form.has("close")) {
      examiner.close(room);
    } else if (form.has("extend")) {
      examiner.extend(room);
    } else {
      int id = form.integer(form.has("more") ? "more" : "again").orElse(0);
      Seat seat =
          examiner.seats(room).stream()
              .filter(one -> one.student().id() == id)
              .findFirst()
              .orElseThrow(Refusal::notFound);
      if (!form.has("more")) {
        examiner.allowAgain(seat.student());
      } else if (seat.isUnfinished()) {
        examiner.extend(seat);
      }
    }
  }

  private void show(Optional<Room> room, FormView form) {
    Messages messages = asked.messages();
    Instant now = asked.now();
    List<Link> others =
        asked.examiner().rooms().all().stream()
            .filter(other -> other.isOpenAt(now) && !other.group().equals(asked.filter().group()))
            .map(other -> new Link(title(other), asked.roomPath(other.group())))
            .toList();
    boolean open = room.filter(one -> one.isOpenAt(now)).isPresent();
    View view =
        new View(
            asked.at(),
            open && !asked.visit().isPost() ? null : form,
            others,
            room.map(one -> live(one, now)).orElse(null),
            asked.queuePath());
    Page page =
        Page.of(
            "part/defence/room", room.map(this::title).orElse(messages.get("defence.room")), view);
    asked
        .visit()
        .show((view.form() == null ? page : form.on(page)).under(asked.at().trail(messages)));
  }

  private String title(Room room) {
    Messages messages = asked.messages();
    return messages.get(
        "defence.room.of",
        room.group().isEmpty() ? messages.get("course.all-groups") : room.group());
  }

  private Live live(Room room, Instant now) {
    List<Seat> seats = asked.examiner().seats(room);
    Map<Seat.State, Long> counts =
        seats.stream().collect(Collectors.groupingBy(Seat::state, Collectors.counting()));
    ToLongFunction<Seat.State> count = state -> counts.getOrDefault(state, 0L);
    boolean open = room.isOpenAt(now);
    boolean running =
        open || seats.stream().anyMatch(seat -> seat.ends() != null && seat.ends().isAfter(now));
    long working = count.applyAsLong(Seat.State.WORKING);
    long done = count.applyAsLong(Seat.State.FINISHED) + count.applyAsLong(Seat.State.OVER);
    return new Live(
        open,
        running,
        room.code(),
        SharedLink.to(
            asked.visit(), "/my/" + asked.assignment().id() + "/parts/defence?code=" + room.code()),
        asked.visit().forOthers("/my"),
        new Countdown(
            open ? "open-" + room.code() : "closed",
            now.toEpochMilli(),
            room.closes().toEpochMilli()),
        asked.messages().time(room.closes(), asked.at().course().zone()),
        asked.messages().get("defence.room.summary", done, working, seats.size() - done - working),
        Examiner.MORE_TIME.toMinutes(),
        seats.stream().map(seat -> row(seat, room, now)).toList());
  }

  private Row row(Seat seat, Room room, Instant now) {
    Messages messages = asked.messages();
    Sitting sitting = seat.sitting();
    DefenceAttempts.Entry go = seat.go();
    Instant ends = seat.ends();
    Seat.State state =
        seat.state() == Seat.State.OVER && (sitting == null || sitting.finished())
            ? Seat.State.FINISHED
            : seat.state();
    return new Row(
        seat.student(),
        Messages.idOf(state),
        go != null && sitting == null
            ? messages.get("defence.seat.desk")
            : messages.about(
                "defence.seat",
                state,
                sitting == null ? 0 : sitting.answered(),
                sitting == null ? 0 : sitting.quiz().steps().size()),
        ends != null && ends.isAfter(now) && !ends.equals(room.closes()) ? ends.toEpochMilli() : 0,
        go == null ? null : result(go, seat.state() == Seat.State.WORKING),
        seat.isUnfinished(),
        go != null && seat.state() != Seat.State.WORKING);
  }

  private @Nullable Result result(DefenceAttempts.Entry go, boolean working) {
    Sitting sitting = go.sitting();
    Credit credit = working && sitting != null ? sitting.settledCredit() : go.credit();
    if (credit == null) {
      return null;
    }
    Messages messages = asked.messages();
    DeskMark desk = go.desk();
    boolean passed = Defence.isEnough(credit.share(BigDecimal.ZERO));
    return new Result(
        messages.get(
            passed ? "defence.seat.passed" : "defence.seat.failed",
            desk == null
                ? messages.get("my.out-of", credit.right(), credit.outOf())
                : messages.outOf(desk.mark(), Answer.TOP_MARK)),
        passed);
  }
}
