package shiftlab.http;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What {@code fragments/layout} needs to draw around a page: the menu, a banner, the tabs, the
 * language switch and a notice. Every template can read it as {@code page}.
 */
record Layout(
    Page shown,
    Visit visit,
    @Nullable Fragment banner,
    @Nullable Tabs tabs,
    @Nullable Notice notice) {
  /**
   * A message from the request that redirected here. It is shown as a success, unless its key ends
   * in ".warning".
   */
  record Notice(String text, String tone) {
    static Notice of(String key, String text) {
      return new Notice(text, key.endsWith(".warning") ? "warning" : "success");
    }
  }

  int uploadBytes() {
    return Form.MAX_UPLOAD_BYTES;
  }

  int uploadKilobytes() {
    return Form.MAX_UPLOAD_BYTES / 1024;
  }

  String template() {
    return shown.template();
  }

  String title() {
    return shown.title();
  }

  List<Link> trail() {
    return shown.trail();
  }

  Page.@Nullable KeptForm keptForm() {
    return visit.isReadOnly() && !visit.isPost() ? null : shown.keptForm();
  }

  Language language() {
    return visit.messages().language();
  }

  Language otherLanguage() {
    return language().other();
  }

  String otherLanguageLink() {
    return visit.linkIn(otherLanguage());
  }

  String ownLink() {
    return visit.linkIn(language());
  }

  /**
   * Whether the language switch is a plain link. A link cannot repeat a post, so the answer to a
   * post has a button or no switch at all.
   */
  boolean switchesByLink() {
    return keptForm() == null && !visit.isPost();
  }

  boolean framed() {
    return visit.isFramed();
  }

  String basePath() {
    return visit.basePath();
  }

  @Nullable Viewer viewer() {
    return framed() ? null : visit.viewer();
  }

  /** The link to the viewer's courses or assignments, or to the sign-in page. */
  Link ownPlace() {
    Viewer viewer = viewer();
    String place = viewer == null ? "signin" : viewer.staff() ? "courses" : "my";
    return new Link(
        visit.messages().get("site.nav." + (viewer == null ? "sign-in" : place)), "/" + place);
  }

  boolean forStaff() {
    Viewer viewer = viewer();
    return viewer != null && viewer.staff();
  }

  String home() {
    return forStaff() ? "/courses" : "/";
  }

  /** Keeps the page's notation in a link to the theory or to practice. */
  String notationQuery() {
    return NotationQuery.addedTo("", visit.messages().notation());
  }

  String csrf() {
    return visit.csrf().token();
  }
}
