package shiftlab.form;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import shiftlab.http.Messages;

/** The fields of a form that is being declared, with their labels and in their sections. */
final class Sections {
  private final List<FormView.Section> all = new ArrayList<>();

  private final Map<String, String> labels = new HashMap<>();
  private final Messages messages;
  private final String prefix;
  private int current;

  Sections(Messages messages, String prefix) {
    this.messages = messages;
    this.prefix = prefix;
    start(null, null, false);
  }

  void start(@Nullable String title, @Nullable String help, boolean compact) {
    all.add(new FormView.Section(title, help, compact, new ArrayList<>(), false));
    current = all.size() - 1;
  }

  void resume(String title) {
    current = all.stream().map(FormView.Section::title).toList().indexOf(title);
  }

  void foldLast() {
    FormView.Section last = all.remove(all.size() - 1);
    all.add(new FormView.Section(last.title(), last.help(), last.compact(), last.fields(), true));
  }

  void label(String name, String label) {
    labels.put(name, label);
  }

  void add(
      String name,
      String type,
      String value,
      @Nullable String autocomplete,
      @Nullable String inputMode,
      List<Field.Choice> choices) {
    String key = prefix + "." + name;
    String label = Objects.requireNonNullElseGet(labels.get(name), () -> messages.get(key));
    all.get(current)
        .fields()
        .add(
            new Field(
                name,
                type,
                label,
                messages.plain(key + ".help").orElse(null),
                type.equals("password") ? "" : value,
                null,
                autocomplete,
                inputMode,
                choices));
  }

  /** A field keeps its first error. */
  void reject(String name, String error) {
    for (FormView.Section section : all) {
      section
          .fields()
          .replaceAll(
              field ->
                  field.name().equals(name) && field.error() == null
                      ? field.withError(error)
                      : field);
    }
  }

  Stream<Field> fields() {
    return all.stream().flatMap(section -> section.fields().stream());
  }

  List<Field> faulty() {
    return fields().filter(field -> field.error() != null).toList();
  }

  List<FormView.Section> withFields() {
    return all.stream().filter(section -> !section.fields().isEmpty()).toList();
  }
}
