package shiftlab.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Splits the recipients of an email, as in {@code To: Ann Lee <ann@example.edu>; "Li, Bo"
 * <bo@example.edu>}, into rows. Their commas and semicolons would otherwise make columns.
 */
final class Recipients {
  private static final Pattern LABEL = Pattern.compile("(?iu)^ *+(to|b?cc|кому|копія): *+");
  private static final String ADDRESS = "[^\\s<>@,;\"]++@[^\\s<>@,;\"]++";
  private static final Pattern NEXT =
      Pattern.compile("(?:<?(" + ADDRESS + ")>?|([^<>@;\\t]++)<(" + ADDRESS + ")>)[,; ]*+");
  private static final Pattern TWO_ON_A_LINE = Pattern.compile(">[,; ][^<>\\r\\n]*+<");

  private Recipients() {}

  /** The text, with a line for each recipient if some line of it has several. */
  static String oneALine(String text) {
    if (!TWO_ON_A_LINE.matcher(text).find() || text.lines().allMatch(line -> in(line).size() < 2)) {
      return text;
    }
    StringBuilder lines = new StringBuilder();
    text.lines()
        .forEach(
            line -> {
              List<String> recipients = in(line);
              lines
                  .append(recipients.isEmpty() ? line : String.join("\n", recipients))
                  .append('\n');
            });
    return lines.toString();
  }

  /** The line's recipients. Empty unless it begins with several, or has nothing but recipients. */
  private static List<String> in(String line) {
    String rest = LABEL.matcher(line).replaceFirst("").strip();
    List<String> recipients = new ArrayList<>();
    Matcher next = NEXT.matcher(rest);
    int end = 0;
    while (end < rest.length() && next.region(end, rest.length()).lookingAt()) {
      recipients.add(
          next.group(1) != null
              ? next.group(1)
              : next.group(2).replaceAll("[\",]|^'|' *+$", " ") + " <" + next.group(3) + ">");
      end = next.end();
    }
    if (end < rest.length() && recipients.size() < 2) {
      return List.of();
    }
    if (end < rest.length()) {
      recipients.add(rest.substring(end));
    }
    return recipients;
  }
}
