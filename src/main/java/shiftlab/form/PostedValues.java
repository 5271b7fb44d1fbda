package shiftlab.form;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import shiftlab.form.Field.Choice;
import shiftlab.http.Form;

/**
 * Gives each field's text after a request. The form is null if nothing was posted. A field that a
 * script leaves out keeps its initial value, so adding a field to a form breaks no script.
 */
record PostedValues(@Nullable Form form, Merge merge) {
  /** Null if the field was not sent. */
  @Nullable String sent(String name) {
    return form != null && form.has(name) ? form.text(name) : null;
  }

  String text(String name, String type, String initial) {
    // A browser sends nothing for a box that is not ticked.
    boolean unticked = type.equals("checkbox") && form != null && !merge.wasNotShown(name);
    return merge.value(
        name, type, initial, unticked ? Objects.requireNonNullElse(sent(name), "") : sent(name));
  }

  /** The values that a script sent for a group of checkboxes, under the group's own name. */
  List<String> listed(String name) {
    return form == null
        ? List.of()
        : form.all(name).stream().filter(value -> !value.isEmpty()).toList();
  }

  /**
   * One box of a group. Each is merged by itself, and with only two states it is never contested.
   */
  Choice tick(String name, Choice offered) {
    String own = name + "." + offered.value();
    List<String> listed = listed(name);
    boolean ticked = listed.isEmpty() ? sent(own) != null : listed.contains(offered.value());
    boolean untold = sent(name) == null || (!ticked && merge.wasNotShown(own));
    String typed = ticked ? "on" : "";
    String value =
        merge.value(own, "checkbox", offered.chosen() ? "on" : "", untold ? null : typed);
    return new Choice(offered.value(), offered.label(), !value.isEmpty());
  }
}
