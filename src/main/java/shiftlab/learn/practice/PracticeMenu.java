package shiftlab.learn.practice;

import java.util.List;
import org.jspecify.annotations.Nullable;
import shiftlab.http.HiddenField;
import shiftlab.http.Messages;
import shiftlab.http.NotationQuery;
import shiftlab.marking.Skill;
import shiftlab.marking.diagnosis.Mistake;
import shiftlab.sheet.Wording;
import shiftlab.variant.PracticeSize;

/** The links below a practice task: to the other mode, a new task, or another size and skill. */
record PracticeMenu(PracticeTask task, PracticeMode mode, Messages messages) {
  String anotherPath() {
    return task.anotherPath(mode);
  }

  String otherModePath() {
    return task.path(mode.other());
  }

  /** The mistake that the task was chosen to expose, if any. */
  @Nullable Wording mistake() {
    Mistake mistake = task.mistake();
    return mistake == null ? null : new Wording(mistake, "", messages);
  }

  String mistakesPath() {
    return NotationQuery.addedTo("/mistakes", task.notation());
  }

  List<HiddenField> carried() {
    return NotationQuery.fields(task.notation());
  }

  List<PracticeSize> sizes() {
    return List.of(PracticeSize.values());
  }

  List<Skill> skills() {
    return List.of(Skill.values());
  }
}
