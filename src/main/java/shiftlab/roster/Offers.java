package shiftlab.roster;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import shiftlab.account.Student;
import shiftlab.assignment.Assignment;
import shiftlab.form.Field;
import shiftlab.http.Form;
import shiftlab.http.HiddenField;
import shiftlab.http.Messages;
import shiftlab.http.ShortenedList;
import shiftlab.http.Visit;

/**
 * The ticks that a change of the list offers: to bring a removed student back, and to excuse one
 * who changes group. All start clear. The template {@code roster/offers} draws them, and each
 * choice's value is the name of its field.
 */
record Offers(List<Student> removed, List<Excuse> excuses, Form form, Messages messages) {
  private static final String SHOWN = "offered";

  static Offers of(Visit visit, List<Student> removed, List<Excuse> excuses) {
    return new Offers(
        removed, excuses, visit.isPost() ? visit.form() : new Form(), visit.messages());
  }

  static String restoring(Student student) {
    return "restore-" + student.id();
  }

  private static String excusing(Excuse excuse) {
    return "excuse-" + excuse.student().id() + "-" + excuse.assignment().id();
  }

  List<Excuse> chosenExcuses() {
    return excuses.stream().filter(excuse -> form.has(excusing(excuse))).toList();
  }

  /** Whether the posted page had all of these ticks. A script, which has no page, is not asked. */
  boolean wereShown() {
    return !form.has(SHOWN)
        || Set.copyOf(List.of(form.text(SHOWN).split(" ", -1))).containsAll(names());
  }

  /** What the page carries for {@link #wereShown}. */
  HiddenField shown() {
    return new HiddenField(SHOWN, String.join(" ", names()));
  }

  ShortenedList<Field.Choice> toRestore() {
    return ShortenedList.first(
        removed,
        student ->
            tick(
                restoring(student),
                messages.get(
                    "roster.restore", StudentWording.described(student.identity(), messages))));
  }

  ShortenedList<Field.Choice> toExcuse() {
    return ShortenedList.first(
        excuses,
        excuse ->
            tick(
                excusing(excuse),
                messages.get(
                    excuse.ofNewGroup() ? "roster.excuse.new" : "roster.excuse.old",
                    excuse.student().name(),
                    excuse.assignment().title(),
                    excuse.instead().stream()
                        .map(Assignment::title)
                        .collect(Collectors.joining("; ")))));
  }

  private List<String> names() {
    return Stream.concat(toRestore().items().stream(), toExcuse().items().stream())
        .map(Field.Choice::value)
        .toList();
  }

  private Field.Choice tick(String name, String label) {
    return new Field.Choice(name, label, form.has(name));
  }
}
