package shiftlab.form;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The fields of a form that is being declared, in their sections. */
final class Sections {
  private final List<FormView.Section> all = new ArrayList<>();

  private int current;

  Sections() {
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

  void add(Field field) {
    all.get(current).fields().add(field);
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
