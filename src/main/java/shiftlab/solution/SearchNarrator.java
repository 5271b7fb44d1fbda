package shiftlab.solution;

import shiftlab.http.Messages;
import shiftlab.search.Goal;
import shiftlab.search.KmpRun;
import shiftlab.search.NaiveRun;
import shiftlab.search.Solution;
import shiftlab.search.Task;
import shiftlab.solution.Moment.Event;

/** Turns a naive or a KMP run into the steps of a player. */
record SearchNarrator(WorkedSteps worked, Goal goal, Recording recording) {

  void naive() {
    Task task = worked.solution().task();
    int reach = goal.reach(worked.solution());
    for (NaiveRun.Alignment alignment : NaiveRun.of(task).alignments().subList(0, reach + 1)) {
      int shift = alignment.shift();
      recording.place(Pose.keeping(shift, 0));
      recording.step(
          CodeLine.NOTHING_MATCHED,
          worked.messages().get(shift == 0 ? "player.say.start" : "player.say.restart", shift),
          "S = " + shift + ", k = 0");
      recording.compareUpTo(task, alignment.matched(), alignment.comparisons());
      if (alignment.matched() == task.m()) {
        recording.occurrence();
      }
    }
    recording.end(worked, goal);
  }

  void kmp() {
    Solution solution = worked.solution();
    Task task = solution.task();
    for (int i = 1; i <= task.m(); i++) {
      recording.writeInTable(i, solution.table().f(i));
    }
    recording.use(-1);
    recording.step(CodeLine.START, worked.messages().get("player.say.start"), "S = 0, k = 0");
    for (KmpRun.Row row : solution.kmp().rows()) {
      recording.compareUpTo(task, row.matched(), row.comparisons());
      recording.name(new Moment(Event.LETTERS_MATCHED, row.start()));
      if (row.matched() == task.m()) {
        recording.occurrence();
        if (goal == Goal.FIRST) {
          break;
        }
      }
      move(row);
      recording.name(new Moment(Event.PATTERN_MOVED, row.start()));
    }
    recording.end(worked, goal);
  }

  private void move(KmpRun.Row row) {
    Messages messages = worked.messages();
    int lastShift = worked.solution().task().lastShift();
    String past = row.next() > lastShift ? " > n − m = " + lastShift : "";
    recording.place(Pose.keeping(row.next(), row.border()));
    if (row.matched() == 0) {
      recording.step(
          CodeLine.MOVE_BY_ONE,
          messages.get("player.say.by-one", row.next()),
          Formulas.nextShift(row, messages) + " = " + row.next() + past);
      return;
    }
    recording.use(row.matched() - 1);
    recording.step(
        CodeLine.JUMP,
        messages.get(
            row.border() == 0 ? "player.say.jump.clear" : "player.say.jump",
            messages.notation().length(row.matched()),
            row.border(),
            row.next()),
        Formulas.nextShift(row, messages) + " = " + row.next() + past);
  }
}
