package shiftlab.learn.theory;

import io.javalin.http.HttpStatus;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import shiftlab.http.Form;
import shiftlab.http.Messages;
import shiftlab.http.Page;
import shiftlab.http.Refusal;
import shiftlab.http.Visit;
import shiftlab.learn.theory.ExploreInput.Fault;
import shiftlab.part.Holds;
import shiftlab.part.defence.Examiner;
import shiftlab.search.Goal;
import shiftlab.solution.PlayerView;

/** Runs the three searches on a ready case or, for those who may, on any text and pattern. */
record ExplorePage(Holds holds, Predicate<Visit> isStaff) {

  private record Field(String name, String label, String value, @Nullable String error) {}

  private record Choice(String id, String name, boolean chosen) {}

  private record View(
      List<Choice> cases,
      @Nullable String whyLocked,
      List<Field> strings,
      List<Field> numbers,
      List<Choice> goals,
      List<Fault> faults,
      boolean refused,
      String help,
      @Nullable String about,
      @Nullable Exploration result) {}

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
            Arrays.stream(ReadyCase.values())
                .map(
                    one ->
                        new Choice(
                            one.id(),
                            messages.about("learn.case", one),
                            ready.equals(Optional.of(one))))
                .toList(),
            whyLocked,
            List.of(
                field("text", input.text(), faults, messages),
                field("pattern", input.pattern(), faults, messages)),
            List.of(
                field("prime", input.prime(), faults, messages),
                field("radix", input.radix(), faults, messages)),
            Arrays.stream(Goal.values())
                .map(
                    one ->
                        new Choice(
                            Messages.idOf(one), messages.about("learn.goal", one), one == goal))
                .toList(),
            faults,
            refused,
            messages.get("learn.explore.help", ExploreInput.MAX_LETTERS, PlayerView.MAX_LETTERS),
            ready.map(one -> messages.about("learn.case.about", one)).orElse(null),
            refused || !faults.isEmpty() ? null : Exploration.of(input, goal, messages));
    HttpStatus status = faults.isEmpty() ? HttpStatus.OK : HttpStatus.UNPROCESSABLE_CONTENT;
    visit.show(
        Page.of("learn/explore", messages.get("learn.explore"), view)
            .keeping("explore", "run")
            .withStatus(refused ? HttpStatus.FORBIDDEN : status));
  }

  /** The explorer would solve a graded task, or the questions of a defence. */
  private Optional<String> whyLocked(Messages messages) {
    return holds
        .onExplorer()
        .map(hold -> messages.get("learn.explore.locked", messages.time(hold.until(), hold.zone())))
        .or(
            () ->
                Examiner.isAnyUnderWay(holds.lab())
                    ? Optional.of(messages.get("learn.explore.defence"))
                    : Optional.empty());
  }

  private static ExploreInput inputOf(Form form) {
    if (form.has("text") || form.has("pattern")) {
      return ExploreInput.from(form);
    }
    return form.has("case")
        ? ReadyCase.byId(form.text("case")).orElseThrow(Refusal::notFound).input()
        : ReadyCase.ORDINARY.input();
  }

  private static Goal goalOf(Form form) {
    if (!form.has("find")) {
      return Goal.ALL;
    }
    return Messages.constantOf(Goal.class, form.text("find"))
        .orElseThrow(() -> new Refusal(HttpStatus.BAD_REQUEST, "learn.fault.goal"));
  }

  private static Field field(String name, String value, List<Fault> faults, Messages messages) {
    String error =
        faults.stream()
            .filter(fault -> fault.field().equals(name))
            .map(Fault::message)
            .findFirst()
            .orElse(null);
    return new Field(name, messages.get("site.task." + name), value, error);
  }
}
