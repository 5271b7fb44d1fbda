package shiftlab.learn.practice;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import shiftlab.http.Link;
import shiftlab.http.Messages;
import shiftlab.marking.Skill;
import shiftlab.marking.diagnosis.Mistake;
import shiftlab.sheet.Wording;
import shiftlab.variant.PracticeSize;

/** The ways on from an exercise: the other mode, a new task, or another size and skill. */
record Choices(
    String mode,
    Link otherMode,
    String another,
    String summary,
    @Nullable Link mistake,
    List<Choice> sizes,
    List<Choice> skills) {

  record Choice(String id, String name, boolean chosen) {}

  static Choices of(PracticeTask exercise, String mode, Messages messages) {
    Link otherMode =
        mode.equals(PracticeRoutes.GUIDED)
            ? new Link(
                messages.get("practice.as-worksheet"), exercise.path(PracticeRoutes.WORKSHEET))
            : new Link(messages.get("practice.as-guided"), exercise.path(PracticeRoutes.GUIDED));
    Mistake mistake = exercise.mistake();
    return new Choices(
        mode,
        otherMode,
        exercise.anotherPath(mode),
        messages.get(
            "practice.choices",
            messages.about("practice.size", exercise.size()),
            messages.about("practice.skill", exercise.skill())),
        mistake == null ? null : new Wording(mistake, "", messages).link(),
        Arrays.stream(PracticeSize.values())
            .map(
                size ->
                    new Choice(Messages.idOf(size), name(size, messages), size == exercise.size()))
            .toList(),
        Arrays.stream(Skill.values())
            .map(
                skill ->
                    new Choice(
                        Messages.idOf(skill),
                        messages.about("practice.skill", skill),
                        skill == exercise.skill()))
            .toList());
  }

  private static String name(PracticeSize size, Messages messages) {
    return messages.about("practice.size", size)
        + " (n = "
        + size.textLength()
        + ", m = "
        + size.patternLength()
        + ")";
  }
}
