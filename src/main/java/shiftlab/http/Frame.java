package shiftlab.http;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the layout around every page needs; templates know it as {@code page}. */
record Frame(Page shown, Visit visit, @Nullable Tabs tabs, @Nullable Notice notice) {
  /** What the last request has to say. It is good news, unless its key ends in ".warning". */
  record Notice(String text, String tone) {
    static Notice of(String key, String text) {
      return new Notice(text, key.endsWith(".warning") ? "warning" : "success");
    }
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
    return shown.keptForm();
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

  /** A link cannot bring back the answer to a post, so such a page has a button or no switch. */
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

  /** Where the viewer's own things are, or the way in. */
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

  String csrf() {
    return visit.csrf().token();
  }
}
