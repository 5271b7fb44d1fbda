package shiftlab.http;

import io.javalin.http.HttpStatus;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A page to show: a template, its title, and the object that the template reads as {@code view}.
 */
public record Page(
    String template,
    String title,
    Object view,
    int status,
    @Nullable KeptForm keptForm,
    List<Link> trail) {
  /**
   * A form that the language switch posts with this {@code action}, so that what was typed is kept.
   */
  record KeptForm(String id, String action) {}

  public static Page of(String template, String title, Object view) {
    return new Page(template, title, view, HttpStatus.OK.getCode(), null, List.of());
  }

  /** Other content, with the same status, trail and kept form. */
  public Page showing(String otherTemplate, String otherTitle, Object otherView) {
    return new Page(otherTemplate, otherTitle, otherView, status, keptForm, trail);
  }

  public Page withStatus(HttpStatus newStatus) {
    return new Page(template, title, view, newStatus.getCode(), keptForm, trail);
  }

  /**
   * Makes the language switch post the form with that id, so that what was typed is kept. Without
   * scripts, Enter posts it too.
   */
  public Page keeping(String formId, String action) {
    return new Page(template, title, view, status, new KeptForm(formId, action), trail);
  }

  /** Adds breadcrumbs: the pages above this one, from the top down. */
  public Page under(List<Link> above) {
    return new Page(template, title, view, status, keptForm, above);
  }
}
