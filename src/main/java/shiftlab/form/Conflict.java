package shiftlab.form;

/**
 * A field that this user and a colleague both changed: {@code here} is what was just typed, and
 * {@code there} is what the colleague saved.
 */
public record Conflict(String label, String here, String there) {
  /** Both values are worded as the form shows them. */
  static Conflict of(Field field, String saved) {
    return new Conflict(field.label(), worded(field, field.value()), worded(field, saved));
  }

  private static String worded(Field field, String value) {
    if (field.type().equals("datetime-local")) {
      return value.replace('T', ' ');
    }
    return field.choices().stream()
        .filter(choice -> choice.value().equals(value))
        .map(Field.Choice::label)
        .findFirst()
        .orElse(value.replace("\r\n", "\n").stripTrailing());
  }
}
