package shiftlab.part.defence;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import shiftlab.assignment.Assignment;
import shiftlab.form.Field;
import shiftlab.form.FormFields;
import shiftlab.form.FormView;
import shiftlab.http.Form;
import shiftlab.http.Link;
import shiftlab.http.Messages;
import shiftlab.http.Page;
import shiftlab.http.Refusal;
import shiftlab.http.SharedLink;
import shiftlab.http.Visit;

/**
 * The page on which staff open a room for a group, and then see its code and who has finished. It
 * may be shown on a projector.
 */
record RoomPage(Visit visit, DefencePaths paths, Examiner examiner, Rooms rooms, Clock clock) {
  /** A room stays on the page for this long after it closes, so that staff can give more time. */
  private static final Duration LINGERS = Duration.ofHours(3);

  private record View(
      DefencePaths paths, @Nullable FormView form, List<Link> others, @Nullable Board board) {}

  /** A room as it stands now. It is {@code running} while it is open or anyone's own time lasts. */
  private record Board(
      Room room,
      boolean open,
      boolean running,
      SharedLink link,
      String site,
      Countdown countdown,
      ZonedDateTime closes,
      String summary,
      long moreMinutes,
      List<Row> rows) {}

  /**
   * {@code ownEnd} is when the student's time ends, in milliseconds, or 0 if it ends with the room
   * or has ended.
   */
  private record Row(Seat seat, long ownEnd, Seat.@Nullable Result result) {}

  void answer() {
    Optional<Room> room = rooms.of(assignment(), paths.filter().group());
    if (visit.isPost()
        && Stream.of("close", "extend", "more", "again").anyMatch(visit.form()::has)) {
      act(room.orElseThrow(Refusal::notFound), visit.form());
      visit.redirect(paths.room());
      return;
    }
    FormFields fields = FormFields.of(visit, "defence.field");
    String group = paths.filter().groups().isEmpty() ? "" : chooseGroup(fields);
    int minutes =
        fields.integer(
            "minutes", room.map(Room::minutes).orElse(Room.USUAL_MINUTES), 1, Room.MOST_MINUTES);
    if (fields.accepted()) {
      examiner.open(group, minutes);
      visit.redirect(paths.room(group));
      return;
    }
    show(
        room.filter(one -> one.closes().plus(LINGERS).isAfter(clock.instant())),
        fields.view("defence.open"));
  }

  private String chooseGroup(FormFields fields) {
    List<Field.Choice> groups = new ArrayList<>(paths.filter().groups());
    groups.add(new Field.Choice("", visit.messages().get("course.all-groups")));
    boolean chosen = groups.stream().anyMatch(Field.Choice::chosen);
    return fields.select("group", chosen ? paths.filter().group() : groups.get(0).value(), groups);
  }

  private void act(Room room, Form form) {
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
    Messages messages = visit.messages();
    Instant now = clock.instant();
    List<Link> others =
        rooms.all(assignment()).stream()
            .filter(other -> other.isOpenAt(now) && !other.group().equals(paths.filter().group()))
            .map(other -> new Link(title(other), paths.room(other.group())))
            .toList();
    boolean offersForm = visit.isPost() || room.filter(one -> one.isOpenAt(now)).isEmpty();
    View view =
        new View(
            paths, offersForm ? form : null, others, room.map(one -> board(one, now)).orElse(null));
    Page page =
        Page.of(
            "part/defence/room", room.map(this::title).orElse(messages.get("defence.room")), view);
    visit.show((offersForm ? form.on(page) : page).under(paths.at().trail(messages)));
  }

  private String title(Room room) {
    Messages messages = visit.messages();
    return messages.get(
        "defence.room.of",
        room.group().isEmpty() ? messages.get("course.all-groups") : room.group());
  }

  private Board board(Room room, Instant now) {
    List<Seat> seats = examiner.seats(room);
    long working = seats.stream().filter(Seat::isWorking).count();
    long done = seats.stream().filter(Seat::isDone).count();
    boolean open = room.isOpenAt(now);
    return new Board(
        room,
        open,
        open || seats.stream().anyMatch(seat -> seat.hasTimeAt(now)),
        SharedLink.to(visit, "/my/" + assignment().id() + "/parts/defence?code=" + room.code()),
        visit.forOthers("/my"),
        new Countdown(
            open ? "open-" + room.code() : "closed",
            now.toEpochMilli(),
            room.closes().toEpochMilli()),
        assignment().local(room.closes()),
        visit.messages().get("defence.room.summary", done, working, seats.size() - done - working),
        Examiner.MORE_TIME.toMinutes(),
        seats.stream().map(seat -> row(seat, room, now)).toList());
  }

  private static Row row(Seat seat, Room room, Instant now) {
    Instant ends = seat.ends();
    boolean ownTime = ends != null && ends.isAfter(now) && !ends.equals(room.closes());
    return new Row(seat, ends != null && ownTime ? ends.toEpochMilli() : 0, seat.result());
  }

  private Assignment assignment() {
    return paths.at().assignment();
  }
}
