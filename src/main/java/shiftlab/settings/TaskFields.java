package shiftlab.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import shiftlab.account.Staff;
import shiftlab.app.Lab;
import shiftlab.form.Field;
import shiftlab.form.FormFields;
import shiftlab.grade.Change;
import shiftlab.http.Messages;
import shiftlab.sets.KnownSet;
import shiftlab.sets.SetSummary;
import shiftlab.sets.VariantSets;

/** The part of an assignment's form that says where the tasks come from. */
final class TaskFields {
  private TaskFields() {}

  /** The handout comes first, and beside it the choice that resists guessing. */
  static String set(FormFields fields, String initial, Lab lab, Staff staff, Messages messages) {
    fields.section("tasks", false);
    List<Field.Choice> choices =
        lab.sets()
            .offered(staff.course())
            .map(set -> new Field.Choice(set.id(), SetSummary.title(set, messages)))
            .collect(Collectors.toCollection(ArrayList::new));
    choices.add(
        1, new Field.Choice(VariantSets.PERSONAL, messages.get("assignment.field.set.personal")));
    return fields.radio("set", initial, choices);
  }

  /** For the log, where a stored set's id would say nothing, least of all once the set is gone. */
  static Change withSetsNamed(Change change, Lab lab, Staff staff) {
    UnaryOperator<String> name =
        id ->
            lab.sets()
                .find(staff.course(), id)
                .filter(set -> set.source() != KnownSet.Source.HANDOUT)
                .map(set -> "“" + set.title() + "”")
                .orElse(id);
    return change.subject().equals("set")
        ? new Change(
            change.kind(),
            change.subject(),
            name.apply(change.before()),
            name.apply(change.after()),
            change.reason())
        : change;
  }
}
