package shiftlab.settings;

import java.util.LinkedHashMap;
import java.util.Map;
import shiftlab.assignment.Grading;
import shiftlab.assignment.Settings;
import shiftlab.grade.Change;
import shiftlab.grade.GradeItem;
import shiftlab.http.Messages;

/** Settings under the names of their fields, for the log and for telling what has changed. */
final class SettingValues {
  private SettingValues() {}

  static Map<String, String> byField(Settings settings) {
    Grading grading = settings.grading();
    Map<String, String> values = new LinkedHashMap<>();
    values.put("title", settings.title());
    values.put("groups", String.join(", ", settings.groups()));
    values.put("set", settings.tasks().setId());
    values.put("coding", Messages.idOf(settings.tasks().coding()));
    values.put("opens", settings.schedule().opens().toString());
    values.put("due", settings.schedule().due().toString());
    values.put("closes", settings.schedule().closes().toString());
    values.put("attempts", String.valueOf(settings.rules().attempts()));
    values.put("feedback", Messages.idOf(settings.rules().feedback()));
    values.put("solutions", Messages.idOf(settings.rules().solutions()));
    values.put("explorer", String.valueOf(settings.rules().explorerAllowed()));
    values.put("points", Change.plain(grading.points()));
    values.put("rounding", Messages.idOf(grading.scale().rounding()));
    values.put("pass-mark", Change.plain(grading.scale().passMark()));
    values.put("defence-required", String.valueOf(grading.defenceRequired()));
    values.put("marking", grading.marking().id());
    values.put("counted", Messages.idOf(grading.counted()));
    values.put("late-factor", Change.plain(grading.lateFactor()));
    values.put("slip-penalty", Change.plain(grading.slipPenalty()));
    GradeItem.ALL.stream()
        .flatMap(strand -> strand.lines().stream())
        .forEach(
            line -> values.put("weight-" + line.id(), String.valueOf(grading.weight(line.id()))));
    return values;
  }
}
