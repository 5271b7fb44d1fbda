package shiftlab.solution;

import java.util.List;
import shiftlab.http.Messages;
import shiftlab.search.Letters;
import shiftlab.search.Notation;
import shiftlab.search.PrefixTable;

/**
 * Turns the building of the prefix table into the steps of a player. The pattern slides under
 * itself, so that a border is seen as a suffix above and a prefix below.
 */
record TableNarrator(WorkedSteps worked, Recording recording) {

  void tell() {
    Messages messages = worked.messages();
    recording.place(Pose.keeping(1, 0));
    write(CodeLine.FIRST_VALUE, 1, messages.get("solution.f.first"));
    List<PrefixTable.Step> steps = worked.solution().table().steps();
    for (PrefixTable.Step step : steps.subList(1, steps.size())) {
      tryBorders(step);
      recording.place(recording.pose().atRest());
      String sentence =
          step.value() == 0
              ? messages.get("solution.f.none", notation().entry(step.i(), 0))
              : messages.get(
                  "player.say.value",
                  notation().write("P[1.." + step.i() + "]"),
                  pattern().slice(1, step.value()),
                  notation().entry(step.i(), step.value()));
      write(CodeLine.WRITE_VALUE, step.i(), sentence);
    }
  }

  private void tryBorders(PrefixTable.Step step) {
    Messages messages = worked.messages();
    int i = step.i();
    int from = i - 1;
    for (int k : step.tried()) {
      boolean first = from == i - 1;
      recording.place(Pose.keeping(i - 1 - k, k));
      recording.use(from - 1);
      recording.step(
          first ? CodeLine.TAKE_BORDER : CodeLine.FALL_BACK,
          messages.get(
              first ? "player.say.take" : "player.say.fall-back",
              notation().length(from),
              k,
              notation().cell(i)),
          "i = " + notation().letter(i) + ", k = " + notation().length(from) + " = " + k);
      boolean equal = step.value() == k + 1;
      recording.comparison(
          equal || k == 0 ? CodeLine.EXTEND : CodeLine.WHILE_DIFFERENT,
          equal,
          messages.get(
              equal ? "player.say.grows" : "player.say.stuck",
              Formulas.letter("P", pattern(), k + 1, messages),
              Formulas.letter("P", pattern(), i, messages)),
          "i = " + notation().letter(i) + ", k = " + (equal ? k + " + 1 = " + (k + 1) : k));
      from = k;
    }
  }

  private void write(CodeLine line, int i, String sentence) {
    int value = worked.solution().table().f(i);
    recording.writeInTable(i, value);
    recording.step(line, sentence, notation().entry(i, value));
    recording.name(new Moment(Moment.Event.VALUE_WRITTEN, i));
  }

  private Notation notation() {
    return worked.messages().notation();
  }

  private Letters pattern() {
    return worked.solution().task().pattern();
  }
}
