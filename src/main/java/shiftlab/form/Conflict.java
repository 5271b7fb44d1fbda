package shiftlab.form;

/** A field whose text on the page is not the one that someone has saved meanwhile. */
public record Conflict(String label, String here, String there) {
  /** Each is worded as the form shows it. */
  static Conflict of(Field field, String saved) {
    return new Conflict(field.label(), worded(field, field.value()), worded(field, saved));
  }

  private static String worded(Field field, String value) {
    return switch (field.type()) {
      case "datetime-local" -> value.replace('T', ' ');
      default ->
          field.choices().stream()
              .filter(choice -> choice.value().equals(value))
              .map(Field.Choice::label)
              .findFirst()
              .orElse(value.replace("\r\n", "\n").stripTrailing());
    };
  }
}
