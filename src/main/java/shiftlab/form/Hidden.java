package shiftlab.form;

import java.util.List;
import java.util.Set;
import shiftlab.http.Form;

/** A hidden field of a form. */
public record Hidden(String name, String value) {

  /** Hidden fields that post the form again, as far as {@link Form#toResend} allows. */
  public static List<Hidden> carrying(Form form, Set<String> except) {
    return form.toResend(except).stream()
        .map(entry -> new Hidden(entry.name(), entry.value()))
        .toList();
  }
}
