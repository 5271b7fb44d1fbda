package shiftlab.form;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One control for {@code fragments/form}. A checkbox is ticked when its value is not empty. */
public record Field(
    String name,
    String type,
    String label,
    @Nullable String help,
    String value,
    @Nullable String error,
    @Nullable String autocomplete,
    @Nullable String inputMode,
    List<Choice> choices) {

  /** An option of a list or of radio buttons. */
  public record Choice(String value, String label, boolean chosen) {
    public Choice(String value, String label) {
      this(value, label, false);
    }
  }

  String id() {
    return "field-" + name;
  }

  boolean ticked() {
    return !value.isEmpty();
  }

  @Nullable String invalid() {
    return error == null ? null : "true";
  }

  @Nullable String describedBy() {
    String ids = (help == null ? "" : id() + "-help ") + (error == null ? "" : id() + "-error");
    return ids.isEmpty() ? null : ids.strip();
  }

  public Field withValue(String text) {
    return new Field(name, type, label, help, text, error, autocomplete, inputMode, choices);
  }

  Field withError(String message) {
    return new Field(name, type, label, help, value, message, autocomplete, inputMode, choices);
  }
}
