package shiftlab.form;

import java.util.List;
import java.util.Set;
import shiftlab.http.Csrf;
import shiftlab.http.Form;

/** A field that a form carries unseen. */
public record Hidden(String name, String value) {

  /** What was posted, so that it can be sent again. Passwords and files are left behind. */
  public static List<Hidden> carrying(Form form, Set<String> except) {
    return form.names().stream()
        .filter(
            name ->
                !except.contains(name) && !name.equals(Csrf.FIELD) && !name.endsWith("password"))
        .flatMap(name -> form.all(name).stream().map(value -> new Hidden(name, value)))
        .filter(
            field ->
                !(field.name().equals("action")
                    && field.value().equals(FormFields.SWITCH_LANGUAGE)))
        .toList();
  }
}
