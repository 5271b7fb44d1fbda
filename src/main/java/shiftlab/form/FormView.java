package shiftlab.form;

import io.javalin.http.HttpStatus;
import java.util.List;
import org.jspecify.annotations.Nullable;
import shiftlab.http.Form;
import shiftlab.http.HiddenField;
import shiftlab.http.Link;
import shiftlab.http.Page;

/** A form as the template {@code fragments/form} draws it. It posts to the page's own address. */
public record FormView(
    List<Section> sections,
    List<Field> faulty,
    List<String> problems,
    List<HiddenField> hidden,
    String submit,
    List<Conflict> conflicts,
    @Nullable HiddenField takingSaved) {
  static final String ID = "form";

  /**
   * Some fields, under a heading if there is one. A compact section sets them side by side, and a
   * folded one shows only its heading until it is opened.
   */
  public record Section(
      @Nullable String title,
      @Nullable String help,
      boolean compact,
      List<Field> fields,
      boolean folded) {

    boolean faulty() {
      return fields.stream().anyMatch(field -> field.error() != null);
    }
  }

  boolean failed() {
    return !faulty.isEmpty() || !problems.isEmpty() || !conflicts.isEmpty();
  }

  /**
   * Multipart if the form has a file or carries much, since only a multipart form may be larger
   * than {@link Form#MAX_BYTES}.
   */
  @Nullable String encoding() {
    boolean large =
        hidden.stream().mapToInt(field -> field.value().length()).sum() > Form.MAX_BYTES / 8
            || sections.stream()
                .flatMap(section -> section.fields().stream())
                .anyMatch(field -> field.type().equals("file"));
    return large ? "multipart/form-data" : null;
  }

  /**
   * Prepares a page that holds this form: it gets an error status if the form failed, and its
   * language switch keeps what was typed.
   */
  public Page on(Page page) {
    Page keeping = page.keeping(ID, Form.SWITCH_LANGUAGE);
    return failed() ? keeping.withStatus(HttpStatus.UNPROCESSABLE_CONTENT) : keeping;
  }

  /** A page with this form alone, and links below it. */
  public Page page(String title, @Nullable String lead, Link... links) {
    return on(Page.of("fragments/form-page", title, new Alone(lead, this, List.of(links))));
  }

  private record Alone(@Nullable String lead, FormView form, List<Link> links) {}
}
