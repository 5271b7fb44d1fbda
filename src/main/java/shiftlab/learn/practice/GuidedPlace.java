package shiftlab.learn.practice;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import shiftlab.http.Form;
import shiftlab.search.Letters;

/**
 * How far a student has got in guided mode. It lives in the address, so a reload or a bookmark
 * keeps it. {@code done} counts finished cells, and {@code helped} those among them that took help.
 */
record GuidedPlace(int done, int helped, int help, String answer, boolean checked) {
  static final int HELP_STAGES = 3;
  static final int MAX_ANSWER_LENGTH = 100;

  /** An address that was edited by hand leads to the nearest place that exists. */
  static GuidedPlace of(Form query, int cells) {
    int done = within(query, "done", cells);
    return new GuidedPlace(
        done,
        within(query, "helped", done),
        within(query, "help", HELP_STAGES),
        clipped(query.text("answer")),
        query.has("checked"));
  }

  /** A verdict stays only with the text that it was about. */
  GuidedPlace typing(String text) {
    return new GuidedPlace(done, helped, help, clipped(text), checked && text.equals(answer));
  }

  GuidedPlace withMoreHelp() {
    return new GuidedPlace(done, helped, Math.min(help + 1, HELP_STAGES), answer, false);
  }

  GuidedPlace refused() {
    return new GuidedPlace(done, helped, help, answer, true);
  }

  GuidedPlace next() {
    return new GuidedPlace(done + 1, help > 0 ? helped + 1 : helped, 0, "", false);
  }

  String path(PracticeTask exercise) {
    return exercise.path(PracticeRoutes.GUIDED)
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

  /** The ellipsis shows the cut, and keeps the rest from passing for an answer. */
  private static String clipped(String text) {
    Letters letters = Letters.of(text);
    return letters.length() > MAX_ANSWER_LENGTH
        ? letters.slice(1, MAX_ANSWER_LENGTH - 1) + "…"
        : text;
  }
}
