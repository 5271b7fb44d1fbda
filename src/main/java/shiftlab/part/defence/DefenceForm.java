package shiftlab.part.defence;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import shiftlab.attempt.DraftEdit;
import shiftlab.attempt.PartAttempt;
import shiftlab.attempt.Receipt;
import shiftlab.attempt.Revision;
import shiftlab.form.Conflict;
import shiftlab.form.Gap;
import shiftlab.http.Form;
import shiftlab.http.Messages;
import shiftlab.http.Page;
import shiftlab.http.Visit;
import shiftlab.marking.Cell;
import shiftlab.part.AttemptList;
import shiftlab.part.AttemptView;
import shiftlab.part.DraftForm;
import shiftlab.part.FurtherPart;
import shiftlab.part.PartForm;
import shiftlab.part.PartStanding;
import shiftlab.part.PartVisit;
import shiftlab.part.Reply;

/** The defence on a student's phone: the room's code, then the questions, then the result. */
public record DefenceForm(PartVisit asked) implements PartForm.Drafted {
  private static final int MAX_ANSWER = 100;

  private record View(
      PartStanding standing,
      String state,
      Countdown countdown,
      @Nullable String ends,
      String code,
      @Nullable String codeError,
      Reply reply,
      @Nullable Go go,
      @Nullable ResultView result) {}

  /** Once it is over, the form is hidden, and serves to find what never left the device. */
  private record Go(
      int number, boolean open, boolean shown, DraftForm draft, List<StepView> steps) {}

  public static ResultView body(AttemptView.Reader reader, PartAttempt attempt, String unusedPath) {
    DefenceAttempts.Entry entry = reader.lab().parts().defences().get(reader.assignment(), attempt);
    return ResultView.of(entry, reader.staff(), reader.lab().now(), reader.messages());
  }

  public static boolean isUnderWay(PartVisit asked, int attempt) {
    return asked.part() == FurtherPart.DEFENCE
        && new DefenceForm(asked)
            .defender()
            .last()
            .filter(go -> go.number() == attempt && go.runsAt(asked.now()))
            .isPresent();
  }

  Defender defender() {
    return new Defender(asked.lab(), asked.assignment(), asked.student());
  }

  @Override
  public Revision stored() {
    return defender()
        .last()
        .map(DefenceAttempts.Entry::sitting)
        .map(Sitting::draft)
        .orElseGet(asked::draft);
  }

  @Override
  public AttemptList attempts() {
    return asked.standing().attempts();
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
    Optional<DefenceAttempts.Entry> go = defender().last();
    int number = go.map(DefenceAttempts.Entry::number).orElse(0);
    List<Cell> cells =
        go.map(DefenceAttempts.Entry::sitting)
            .map(sitting -> sitting.quiz().cells())
            .orElse(List.of());
    Map<Integer, String> texts = new HashMap<>();
    for (Cell cell : cells) {
      String name = StepView.fieldName(number, cell);
      if (form.has(name)) {
        String text = form.text(name);
        texts.put(
            cells.indexOf(cell),
            text.length() > MAX_ANSWER ? text.substring(0, MAX_ANSWER) + "…" : text);
      }
    }
    DraftForm.Sent sent = DraftForm.Sent.in(form);
    DraftEdit edit = new DraftEdit(texts, sent.baseRevision(), sent.writer(), sent.edits());
    return defender().answer(form.integer("task").orElse(number), edit, finishing, asked.now());
  }

  @Override
  public Page page(Reply reply) {
    return page(reply, null);
  }

  Page page(Reply reply, @Nullable String codeError) {
    Visit visit = asked.visit();
    Seat seat = defender().seat();
    PartStanding standing = asked.standing();
    Optional<DefenceAttempts.Entry> last = defender().last();
    Instant ends = seat.ends();
    View view =
        new View(
            standing,
            Messages.idOf(seat.state()),
            Countdown.of(seat, asked.now()),
            ends == null ? null : asked.messages().time(ends, asked.assignment().course().zone()),
            (visit.isPost() ? visit.form() : visit.query()).text("code"),
            codeError,
            reply,
            last.filter(go -> !seat.mayBegin()).map(go -> go(go, seat, reply)).orElse(null),
            last.filter(go -> !seat.isCalled() && !go.runsAt(asked.now()))
                .map(go -> ResultView.of(go, false, asked.now(), asked.messages()))
                .orElse(null));
    Page page = Page.of("defence/phone", standing.title(), view);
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
            visit,
            asked.at(),
            sitting.draft(),
            reply,
            () -> conflicts,
            () -> Gap.among(steps.stream().flatMap(step -> step.fields().stream()).toList()));
    boolean open = seat.state() == Seat.State.WORKING;
    return new Go(
        go.number(), open, open || (!conflicts.isEmpty() && !sitting.finished()), draft, steps);
  }
}
