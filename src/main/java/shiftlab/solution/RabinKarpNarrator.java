package shiftlab.solution;

import java.util.List;
import shiftlab.http.Messages;
import shiftlab.search.Goal;
import shiftlab.search.Hashing;
import shiftlab.search.Letters;
import shiftlab.search.RabinKarpRun;
import shiftlab.search.RabinKarpRun.Outcome;
import shiftlab.search.Solution;
import shiftlab.search.Task;
import shiftlab.solution.Moment.Event;

/** Turns a Rabin–Karp run into the steps of a player. */
record RabinKarpNarrator(WorkedSteps worked, Goal goal, Recording recording) {
  /** The window hashes are written after h and p. */
  private static final int VALUES_BEFORE_HASHES = 2;

  void tell() {
    Solution solution = worked.solution();
    RabinKarpRun run = solution.rabinKarp();
    recording.write("h", run.h());
    recording.step(CodeLine.WEIGHT, worked.messages().get("solution.h"), worked.h());
    recording.name(new Moment(Event.WEIGHT_FOUND, 0));
    horner(CodeLine.PATTERN_HASH, "P", solution.task().pattern(), "p");
    recording.name(new Moment(Event.PATTERN_HASHED, 0));
    for (RabinKarpRun.Window window : run.windows().subList(0, goal.reach(solution) + 1)) {
      if (window.shift() == 0) {
        horner(CodeLine.FIRST_HASH, "T", solution.task().text(), Formulas.hashName(0));
      } else {
        roll(window);
      }
      recording.name(new Moment(Event.WINDOW_HASHED, window.shift()));
      test(window);
      recording.name(new Moment(Event.WINDOW_JUDGED, window.shift()));
    }
    recording.end(worked, goal);
  }

  private void horner(CodeLine line, String stringName, Letters letters, String hashName) {
    Hashing hashing = worked.solution().hashing();
    List<Hashing.HornerStep> steps = hashing.hornerSteps(letters, 0);
    for (int i = 1; i <= steps.size(); i++) {
      Hashing.HornerStep step = steps.get(i - 1);
      boolean last = i == steps.size();
      if (last) {
        recording.write(hashName, step.remainder());
      }
      recording.place(line == CodeLine.PATTERN_HASH ? Pose.pattern(i) : Pose.window(0, i));
      recording.step(
          line,
          worked
              .messages()
              .get(
                  last ? "player.say.horner.last" : "player.say.horner",
                  Formulas.letter(stringName, letters, i, worked.messages()),
                  step.digit(),
                  hashName,
                  step.remainder()),
          Formulas.horner(hashing.task(), step));
    }
  }

  private void roll(RabinKarpRun.Window window) {
    Task task = worked.solution().task();
    int shift = window.shift();
    recording.place(Pose.window(shift, task.m()));
    recording.write(Formulas.hashName(shift), window.hash());
    recording.step(
        CodeLine.ROLL,
        worked
            .messages()
            .get(
                "player.say.roll",
                shift,
                Formulas.letter("T", task.text(), shift, worked.messages()),
                Formulas.letter("T", task.text(), shift + task.m(), worked.messages()),
                window.hash()),
        worked.t(shift));
  }

  private void test(RabinKarpRun.Window window) {
    Messages messages = worked.messages();
    Task task = worked.solution().task();
    int shift = window.shift();
    boolean hit = window.outcome() != Outcome.MISS;
    recording.use(VALUES_BEFORE_HASHES + shift);
    recording.step(
        CodeLine.TEST_HASH,
        messages.get(hit ? "player.say.hit" : "player.say.miss", shift),
        "%s = %s %s p = %s"
            .formatted(
                Formulas.hashName(shift),
                window.hash(),
                hit ? "=" : "≠",
                worked.solution().rabinKarp().p()));
    recording.name(new Moment(Event.HASH_TESTED, shift));
    recording.compareUpTo(task, window.matched(), window.comparisons());
    if (window.outcome() == Outcome.OCCURRENCE) {
      recording.occurrence();
    } else if (hit) {
      recording.step(
          CodeLine.REPORT,
          messages.get("player.say.spurious", shift),
          "k = " + window.matched() + " < m = " + task.m());
    }
  }
}
