package shiftlab.part.defence;

import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import shiftlab.attempt.Draft;
import shiftlab.attempt.Receipt;
import shiftlab.form.Conflict;
import shiftlab.form.Gap;
import shiftlab.http.Form;
import shiftlab.http.Messages;
import shiftlab.http.Page;
import shiftlab.http.Visit;
import shiftlab.marking.Cell;
import shiftlab.part.DraftForm;
import shiftlab.part.PartForm;
import shiftlab.part.PartVisit;
import shiftlab.part.Reply;
import shiftlab.part.Standing;

/** The defence on a student's phone: the room's code, then the questions, then the result. */
public record DefenceForm(PartVisit asked, Defender defender) implements PartForm.Drafted {
  private static final int MAX_ANSWER = 100;

  private record View(
      Standing standing,
      String state,
      Countdown countdown,
      @Nullable ZonedDateTime ends,
      String code,
      @Nullable String codeError,
      Reply reply,
      @Nullable Go go,
      @Nullable ResultView result) {}

  /** Once it is over, the form is hidden, and serves to find what never left the device. */
  private record Go(
      int number, boolean open, boolean shown, DraftForm draft, List<StepView> steps) {}

  @Override
  public String warnings() {
    return "parts.defence.warning";
  }

  @Override
  public Draft stored() {
    return defender
        .last()
        .map(DefenceAttempts.Entry::sitting)
        .map(Sitting::draft)
        .orElse(Draft.EMPTY);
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
    Form form = asked.visit().form();
    Optional<DefenceAttempts.Entry> go = defender.last();
    int number = go.map(DefenceAttempts.Entry::number).orElse(0);
    List<Cell> cells =
        go.map(DefenceAttempts.Entry::sitting)
            .map(sitting -> sitting.quiz().cells())
            .orElse(List.of());
    Map<String, String> texts = new HashMap<>();
    for (Cell cell : cells) {
      String name = StepView.fieldName(number, cell);
      if (form.has(name)) {
        String text = form.text(name);
        texts.put(
            String.valueOf(cells.indexOf(cell)),
            text.length() > MAX_ANSWER ? text.substring(0, MAX_ANSWER) + "…" : text);
      }
    }

    return defender.answer(
        form.integer("task").orElse(number), asked.edit(texts), finishing, asked.now());
  }

  @Override
  public Page page(Reply reply) {
    return page(reply, null);
  }

  Page page(Reply reply, @Nullable String codeError) {
    Visit visit = asked.visit();
    Seat seat = defender.seat();
    Standing standing = asked.standing();
    Optional<DefenceAttempts.Entry> last = defender.last();
    Instant ends = seat.ends();
    View view =
        new View(
            standing,
            Messages.idOf(seat.state()),
            Countdown.of(seat, asked.now()),
            ends == null ? null : asked.assignment().local(ends),
            (visit.isPost() ? visit.form() : visit.query()).text("code"),
            codeError,
            reply,
            last.filter(go -> !seat.mayBegin()).map(go -> go(go, seat, reply)).orElse(null),
            last.filter(go -> !seat.isCalled() && !go.runsAt(asked.now()))
                .map(go -> ResultView.of(go, false, asked.now(), asked.messages()))
                .orElse(null));
    Page page = Page.of("part/defence/phone", standing.title(), view);
    return seat.state() == Seat.State.WORKING ? page.keeping("form", "save") : page;
  }

  private @Nullable Go go(DefenceAttempts.Entry go, Seat seat, Reply reply) {
    Sitting sitting = go.sitting();
    if (sitting == null) {
      return null;
    }
    Visit visit = asked.visit();
    List<StepView> steps = new ArrayList<>();
    List<Conflict> conflicts = new ArrayList<>();
    for (StepView saved : StepView.toAnswer(go.number(), sitting, asked.messages())) {
      StepView step = reply.isSaved() ? saved : saved.asTypedIn(visit.form());
      steps.add(step);
      conflicts.addAll(step.conflictsWith(saved));
    }
    DraftForm draft =
        DraftForm.of(
            asked,
            sitting.draft(),
            reply,
            () -> conflicts,
            () -> Gap.among(steps.stream().flatMap(step -> step.fields().stream()).toList()));
    boolean open = seat.state() == Seat.State.WORKING;
    return new Go(
        go.number(), open, open || (!conflicts.isEmpty() && !sitting.finished()), draft, steps);
  }
}
