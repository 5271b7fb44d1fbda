package shiftlab.learn.theory;

import io.javalin.http.HttpStatus;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import shiftlab.http.Form;
import shiftlab.http.Messages;
import shiftlab.http.Page;
import shiftlab.http.Refusal;
import shiftlab.http.Visit;
import shiftlab.learn.HeldBack;
import shiftlab.learn.theory.ExploreInput.Fault;
import shiftlab.part.Holds;
import shiftlab.search.Goal;
import shiftlab.solution.PlayerView;

/**
 * The explorer: it runs the three searches on a built-in case, or on the visitor's own text and
 * pattern.
 */
record ExplorePage(Holds holds, Predicate<Visit> isStaff) {

  private record Field(String name, String value, @Nullable String error) {}

  /**
   * What the page shows.
   *
   * @param ready the built-in case that the input is, if any
   * @param whyLocked set while only the built-in cases may be run
   * @param refused whether other input was sent nevertheless
   */
  record View(
      @Nullable ReadyCase ready,
      Goal goal,
      @Nullable String whyLocked,
      List<Field> strings,
      List<Field> numbers,
      List<Fault> faults,
      boolean refused,
      String help,
      @Nullable Exploration result) {
    List<ReadyCase> cases() {
      return List.of(ReadyCase.values());
    }

    List<Goal> goals() {
      return List.of(Goal.values());
    }
  }

  void answer(Visit visit) {
    Messages messages = visit.messages();
    Form form = visit.isPost() ? visit.form() : visit.query();
    ExploreInput input = inputOf(form);
    Goal goal = goalOf(form);
    Optional<ReadyCase> ready = ReadyCase.matching(input);
    String whyLocked = whyLocked(messages).filter(unused -> !isStaff.test(visit)).orElse(null);
    boolean refused = whyLocked != null && ready.isEmpty();
    List<Fault> faults = refused ? List.of() : input.faults(messages);
    View view =
        new View(
            ready.orElse(null),
            goal,
            whyLocked,
            List.of(field("text", input.text(), faults), field("pattern", input.pattern(), faults)),
            List.of(field("prime", input.prime(), faults), field("radix", input.radix(), faults)),
            faults,
            refused,
            messages.get("learn.explore.help", ExploreInput.MAX_LETTERS, PlayerView.MAX_LETTERS),
            refused || !faults.isEmpty() ? null : Exploration.of(input, goal, messages));
    HttpStatus status = faults.isEmpty() ? HttpStatus.OK : HttpStatus.UNPROCESSABLE_CONTENT;
    visit.show(
        Page.of("learn/theory/explore", messages.get("learn.explore"), view)
            .keeping("explore", "run")
            .withStatus(refused ? HttpStatus.FORBIDDEN : status));
  }

  /** Free input is locked while it could solve a graded task, or the questions of a defence. */
  private Optional<String> whyLocked(Messages messages) {
    return holds
        .onExplorer()
        .map(hold -> messages.get("learn.explore.locked", HeldBack.until(hold)))
        .or(
            () ->
                holds.isAnyDefenceUnderWay()
                    ? Optional.of(messages.get("learn.explore.defence"))
                    : Optional.empty());
  }

  private static ExploreInput inputOf(Form form) {
    if (form.has("text") || form.has("pattern")) {
      return ExploreInput.from(form);
    }
    return form.has("case")
        ? Messages.constantOf(ReadyCase.class, form.text("case"))
            .orElseThrow(Refusal::notFound)
            .input()
        : ReadyCase.ORDINARY.input();
  }

  private static Goal goalOf(Form form) {
    if (!form.has("find")) {
      return Goal.ALL;
    }
    return Messages.constantOf(Goal.class, form.text("find"))
        .orElseThrow(() -> new Refusal(HttpStatus.BAD_REQUEST, "learn.fault.goal"));
  }

  private static Field field(String name, String value, List<Fault> faults) {
    String error =
        faults.stream()
            .filter(fault -> fault.field().equals(name))
            .map(Fault::message)
            .findFirst()
            .orElse(null);
    return new Field(name, value, error);
  }
}
