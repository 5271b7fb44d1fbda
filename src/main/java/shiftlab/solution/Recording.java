package shiftlab.solution;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import shiftlab.http.Messages;
import shiftlab.search.Goal;
import shiftlab.search.Task;

/** Collects the steps of a player as a narrator tells them, up to {@link PlayerView#MAX_STEPS}. */
final class Recording {
  /**
   * One step of a player.
   *
   * @param line the index of the line of pseudo-code that is running
   * @param comparisons how many letters have been compared so far
   * @param written how many of the values are shown
   * @param used the index of the value that is marked, or −1
   */
  record Step(
      int line,
      Pose pose,
      int comparisons,
      int written,
      int used,
      String sentence,
      String arithmetic) {}

  /** A number that the run writes down or looks up, such as a hash. */
  record Value(String name, long number) {}

  private final List<CodeLine> lines;
  private final Messages messages;
  private final List<Step> steps = new ArrayList<>();
  private final List<Value> values = new ArrayList<>();
  private final Map<Moment, Integer> moments = new HashMap<>();
  private Pose pose = Pose.window(0, 0);
  private int comparisons;
  private int used = -1;
  private boolean cut;

  Recording(Algorithm algorithm, Messages messages) {
    this.messages = messages;
    lines = CodeLine.listing(algorithm).stream().map(CodeLine.Placed::line).toList();
  }

  void place(Pose next) {
    pose = next;
  }

  Pose pose() {
    return pose;
  }

  /** Shows a value from the next step on. */
  void write(String name, long number) {
    use(values.size());
    values.add(new Value(name, number));
  }

  /** Shows the table's value for a prefix of so many letters. */
  void writeInTable(int letters, int length) {
    write(messages.notation().cell(letters), messages.notation().value(length));
  }

  /** Marks a written value during the next step. */
  void use(int index) {
    used = index;
  }

  void step(CodeLine line, String sentence, String arithmetic) {
    cut = steps.size() == PlayerView.MAX_STEPS;
    if (!cut) {
      steps.add(
          new Step(
              lines.indexOf(line), pose, comparisons, values.size(), used, sentence, arithmetic));
    }
    used = -1;
  }

  /** Adds the step that compares the pattern's next letter. */
  void comparison(CodeLine line, boolean equal, String sentence, String arithmetic) {
    comparisons++;
    pose = pose.comparingNext(equal);
    step(line, sentence, arithmetic);
  }

  /**
   * Adds so many comparisons at the current shift. They succeed until {@code matched} letters
   * match.
   */
  void compareUpTo(Task task, int matched, int count) {
    for (int done = 0; done < count && !cut; done++) {
      int k = pose.matched();
      boolean equal = k < matched;
      comparison(
          CodeLine.COMPARE,
          equal,
          messages.get(
              equal ? "player.say.equal" : "player.say.different",
              Formulas.letter("T", task.text(), pose.shift() + k + 1, messages),
              Formulas.letter("P", task.pattern(), k + 1, messages),
              equal ? k + 1 : k),
          "S = " + pose.shift() + ", k = " + (equal ? k + " + 1 = " + (k + 1) : k));
    }
  }

  void occurrence() {
    pose = pose.atRest();
    int shift = pose.shift();
    step(
        CodeLine.REPORT,
        messages.get("player.say.occurrence", shift, messages.notation().letter(shift + 1)),
        "S = " + shift + ", k = m = " + pose.matched());
    name(new Moment(Moment.Event.OCCURRENCE_FOUND, shift));
  }

  void end(WorkedSteps worked, Goal goal) {
    List<Integer> shifts = goal.among(worked.solution().kmp().shifts());
    pose = pose.atRest();
    step(
        goal == Goal.FIRST && !shifts.isEmpty() ? CodeLine.REPORT : CodeLine.END,
        shifts.isEmpty()
            ? messages.get("player.say.end.none")
            : messages.about("player.say.end", goal, worked.shifts(shifts)),
        "");
    name(Moment.END);
  }

  /** Names the latest step, so that a player can open at it. */
  void name(Moment moment) {
    if (!cut) {
      moments.put(moment, steps.size() - 1);
    }
  }

  Optional<Integer> stepOf(Moment moment) {
    return Optional.ofNullable(moments.get(moment));
  }

  List<Step> steps() {
    return List.copyOf(steps);
  }

  List<Value> values() {
    return List.copyOf(values.subList(0, steps.get(steps.size() - 1).written()));
  }

  /** Whether steps were left out at the end. */
  boolean isCut() {
    return cut;
  }
}
