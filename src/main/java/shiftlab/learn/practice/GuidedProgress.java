package shiftlab.learn.practice;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.time.Duration;
import java.util.regex.Pattern;
import shiftlab.http.Form;
import shiftlab.http.Visit;
import shiftlab.search.Letters;
import shiftlab.security.Secrets;

/**
 * How far a student has got in guided mode. It lives in the address, so a reload, Back or a
 * bookmark keeps it. The address also names its browser, so that a link which is passed on starts
 * at step 1.
 *
 * @param owner a random mark of the browser, which a cookie holds
 * @param done how many cells are finished
 * @param helped how many of those took help
 * @param help how many stages of help are shown for the present cell
 * @param checked whether this answer was checked and refused
 */
record GuidedProgress(
    String owner, int done, int helped, int help, String answer, boolean checked) {
  static final int HELP_STAGES = 3;
  static final int MAX_ANSWER_LENGTH = 100;

  private static final String COOKIE = "shiftlab_guided";
  private static final Duration KEPT = Duration.ofDays(365);
  private static final int MARK_LENGTH = 8;
  private static final Pattern MARK = Pattern.compile("[\\w-]{" + MARK_LENGTH + "}");

  static boolean isKeptBy(Visit visit) {
    return MARK.matcher(visit.cookies().get(COOKIE)).matches();
  }

  /**
   * Numbers that are out of range, as in an address edited by hand, become the nearest valid ones.
   */
  static GuidedProgress of(Visit visit, int cells) {
    Form query = visit.query();
    String owner = visit.cookies().get(COOKIE);
    boolean known = isKeptBy(visit);
    if (!known) {
      owner = Secrets.hash(Secrets.token()).substring(0, MARK_LENGTH);
      visit.cookies().set(COOKIE, owner, KEPT);
    }
    // A post without the cookie comes from a browser that keeps none, and can only be believed.
    if (known ? !query.text("of").equals(owner) : !visit.isPost()) {
      return new GuidedProgress(owner, 0, 0, 0, "", false);
    }
    int done = within(query, "done", cells);
    return new GuidedProgress(
        owner,
        done,
        within(query, "helped", done),
        within(query, "help", HELP_STAGES),
        clipped(query.text("answer")),
        query.has("checked"));
  }

  /** With this answer. A refusal is remembered only while the answer stays the same. */
  GuidedProgress typing(String text) {
    return new GuidedProgress(
        owner, done, helped, help, clipped(text), checked && text.equals(answer));
  }

  GuidedProgress withMoreHelp() {
    return new GuidedProgress(owner, done, helped, Math.min(help + 1, HELP_STAGES), answer, false);
  }

  GuidedProgress refused() {
    return new GuidedProgress(owner, done, helped, help, answer, true);
  }

  GuidedProgress next() {
    return new GuidedProgress(owner, done + 1, help > 0 ? helped + 1 : helped, 0, "", false);
  }

  /** The number of the cell that is being asked for, from 1. */
  int number() {
    return done + 1;
  }

  int unaided() {
    return done - helped;
  }

  String path(PracticeTask task) {
    return task.path(PracticeMode.GUIDED)
        + "&of="
        + owner
        + "&done="
        + done
        + (helped > 0 ? "&helped=" + helped : "")
        + (help > 0 ? "&help=" + help : "")
        + (answer.isEmpty() ? "" : "&answer=" + URLEncoder.encode(answer, UTF_8))
        + (checked ? "&checked=1" : "");
  }

  private static int within(Form query, String name, int most) {
    return Math.max(0, Math.min(most, query.integer(name).orElse(0)));
  }

  /**
   * Shortens an overlong answer. The ellipsis shows the cut, and keeps what is left from passing as
   * right.
   */
  private static String clipped(String text) {
    Letters letters = Letters.of(text);
    return letters.length() > MAX_ANSWER_LENGTH
        ? letters.slice(1, MAX_ANSWER_LENGTH - 1) + "…"
        : text;
  }
}
