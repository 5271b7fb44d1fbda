package shiftlab.http;

import io.javalin.http.HttpStatus;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A template with its title and its view record, which the template knows as {@code view}. */
public record Page(
    String template,
    String title,
    Object view,
    int status,
    @Nullable KeptForm keptForm,
    List<Link> trail) {
  /** A form that the language switch posts, with this {@code action}, so that its text is kept. */
  record KeptForm(String id, String action) {}

  public static Page of(String template, String title, Object view) {
    return new Page(template, title, view, HttpStatus.OK.getCode(), null, List.of());
  }

  public Page withStatus(HttpStatus newStatus) {
    return new Page(template, title, view, newStatus.getCode(), keptForm, trail);
  }

  /** Makes the language switch, and Enter without scripts, post the form with that id. */
  public Page keeping(String formId, String action) {
    return new Page(template, title, view, status, new KeptForm(formId, action), trail);
  }

  /** The pages above this one, from the top down. */
  public Page under(List<Link> above) {
    return new Page(template, title, view, status, keptForm, above);
  }
}
