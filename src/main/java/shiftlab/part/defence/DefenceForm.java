package shiftlab.part.defence;

import io.javalin.http.HttpStatus;
import java.time.Clock;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import shiftlab.attempt.Draft;
import shiftlab.attempt.Edit;
import shiftlab.attempt.Receipt;
import shiftlab.form.Conflict;
import shiftlab.form.Gap;
import shiftlab.http.Page;
import shiftlab.marking.Cell;
import shiftlab.marking.typed.TypedValues;
import shiftlab.part.DraftForm;
import shiftlab.part.PartForm;
import shiftlab.part.PartVisit;
import shiftlab.part.Reply;
import shiftlab.part.Standing;
import shiftlab.security.Throttle;

/** The defence on a student's phone: the room's code, then the questions, then the result. */
record DefenceForm(PartVisit visit, Defender defender, Clock clock) implements PartForm.Drafted {
  static final int MAX_WRONG_CODES = 10;

  private static final int MAX_ANSWER = 100;

  /**
   * There is no countdown at home, where the end may be weeks away and nothing has to be watched
   * for.
   */
  private record View(
      Standing standing,
      Seat.State state,
      @Nullable Countdown countdown,
      @Nullable ZonedDateTime ends,
      String code,
      @Nullable String codeError,
      Reply reply,
      @Nullable Go go,
      @Nullable ResultView result) {}

  /**
   * The form with a go's questions. When the go is over, the form stays on the page but is not
   * {@code shown}, so that its script can find answers that never left the device.
   */
  private record Go(
      int number, boolean open, boolean shown, DraftForm draft, List<StepView> steps) {}

  /** Takes the room's code, and starts a go if it is right. */
  void begin(Throttle guesses) {
    String error = visit.isPost() ? tryCode(guesses) : null;
    if (error == null) {
      visit.visit().redirect(visit.part().pagePath(visit.at().path()));
    } else {
      visit.show(
          page(Reply.NONE, visit.messages().get(error))
              .withStatus(HttpStatus.UNPROCESSABLE_CONTENT));
    }
  }

  /**
   * Returns the key of a message on what was wrong with the code. If no room is open, the page says
   * that by itself.
   */
  private @Nullable String tryCode(Throttle guesses) {
    Seat seat = defender.seat();
    if (seat.state() == Seat.State.EXPECTED
        && !guesses.allows(String.valueOf(visit.student().id()))) {
      return "defence.code.throttled";
    }
    String code = TypedValues.narrowed(visit.form().text("code")).replaceAll("[\\s\\p{Z}]", "");
    return !defender.begin(code) && seat.isAwaited() ? "defence.code.wrong" : null;
  }

  /** Answers the open page's script, which keeps asking whether anything has changed. */
  void sendState() {
    visit.visit().json(HttpStatus.OK, Countdown.of(defender.seat(), clock.instant()));
  }

  @Override
  public String warningPrefix() {
    return "parts.defence.warning";
  }

  /** A go keeps its draft inside its attempt. */
  @Override
  public Draft stored() {
    return defender.last().map(DefenceAttempt::sitting).map(Sitting::draft).orElse(Draft.EMPTY);
  }

  @Override
  public Receipt save() {
    return answer(false);
  }

  @Override
  public Receipt handIn() {
    return answer(true);
  }

  private Receipt answer(boolean finishing) {
    return defender.answer(
        visit.form().integer("task").orElseGet(() -> defender.next() - 1),
        edit(),
        finishing,
        visit.now());
  }

  @Override
  public Edit edit() {
    Optional<DefenceAttempt> go = defender.last();
    int number = go.map(DefenceAttempt::number).orElse(0);
    List<Cell> cells =
        go.map(DefenceAttempt::sitting).map(sitting -> sitting.quiz().cells()).orElse(List.of());
    Map<String, String> texts = new HashMap<>();
    for (Cell cell : cells) {
      String name = StepView.fieldName(number, cell);
      if (visit.form().has(name)) {
        String text = visit.form().text(name);
        texts.put(
            String.valueOf(cells.indexOf(cell)),
            text.length() > MAX_ANSWER ? text.substring(0, MAX_ANSWER) + "…" : text);
      }
    }
    return visit.edit(texts);
  }

  @Override
  public Page page(Reply reply) {
    return page(reply, null);
  }

  private Page page(Reply reply, @Nullable String codeError) {

    Seat seat = defender.seat();
    Standing standing = visit.standing();
    Optional<DefenceAttempt> last = defender.last();
    Instant ends = seat.ends();
    DefenceAttempt running = seat.go();
    boolean atHome =
        running != null
            ? running.isAtHome()
            : visit.assignment().grading().quiz() && !seat.isAwaited();
    View view =
        new View(
            standing,
            seat.state(),
            atHome ? null : Countdown.of(seat, visit.now()),
            ends == null ? null : visit.assignment().local(ends),
            (visit.isPost() ? visit.form() : visit.visit().query()).text("code"),
            codeError,
            reply,
            last.filter(go -> !seat.isAwaited()).map(go -> go(go, seat, reply)).orElse(null),
            last.filter(go -> !seat.isCalled() && !go.runsAt(visit.now()))
                .map(
                    go ->
                        ResultView.of(go, false, visit.now(), visit.messages())
                            .leadingBackTo(standing.pagePath()))
                .orElse(null));
    Page page = Page.of("part/defence/phone", standing.title(), view);
    return seat.isWorking() ? page.keeping("form", "save") : page;
  }

  private @Nullable Go go(DefenceAttempt go, Seat seat, Reply reply) {
    Sitting sitting = go.sitting();
    if (sitting == null) {
      return null;
    }

    List<StepView> steps = new ArrayList<>();
    List<Conflict> conflicts = new ArrayList<>();
    for (StepView saved : StepView.toAnswer(go.number(), sitting, visit.messages())) {
      StepView step = reply.isSaved() ? saved : saved.asTypedIn(visit.form());
      steps.add(step);
      conflicts.addAll(step.conflictsWith(saved));
    }
    DraftForm draft =
        DraftForm.of(
            visit,
            sitting.draft(),
            reply,
            () -> conflicts,
            () -> Gap.among(steps.stream().flatMap(step -> step.fields().stream()).toList()));
    boolean open = seat.isWorking();
    return new Go(
        go.number(), open, open || (!conflicts.isEmpty() && !sitting.finished()), draft, steps);
  }
}
