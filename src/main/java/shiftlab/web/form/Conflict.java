package shiftlab.web.form;

import java.util.Optional;
import shiftlab.web.page.Messages;

/** A field whose text on the page is not the one that someone has saved meanwhile. */
public record Conflict(String label, String here, String there) {
  /** Empty where the two are the same. Each is worded as the form shows it. */
  static Optional<Conflict> of(Field field, String saved, Messages messages) {
    String here =
        field.type().equals("ticks")
            ? Field.Choice.labelsOfChosen(field.choices())
            : worded(field, field.value(), messages);
    String there = worded(field, saved, messages);
    return here.equals(there)
        ? Optional.empty()
        : Optional.of(new Conflict(field.label(), here, there));
  }

  private static String worded(Field field, String value, Messages messages) {
    return switch (field.type()) {
      case "checkbox" -> messages.get(value.isEmpty() ? "export.no" : "export.yes");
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
