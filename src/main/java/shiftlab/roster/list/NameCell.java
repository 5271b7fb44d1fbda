package shiftlab.roster.list;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Splits a line of a typed list into the name and what stands around it, as in {@code 1. Name
 * (remark) КН-21 <mail@example.edu>}.
 */
record NameCell(String number, String name, String group, String email, List<String> remarks) {
  private static final int MAX_BRACKETS = 3;
  private static final String AFTER_WORD = "(?<=[^ ,;–—-])[ ,;–—-]++";
  private static final Pattern NUMBER =
      Pattern.compile("^(?:[№#] ?)?(\\d++)(?:[.)] ?| [-–—] | )|^[•·*–—-] ");
  private static final Pattern EMAIL =
      Pattern.compile(AFTER_WORD + "[<(]?([^ <>(),;@]++@[^ <>(),;]++)[>)]?");
  private static final String LABELLED_GROUP =
      "(?:(?iu:група|гр\\.|group) )?(" + RosterCells.GROUP_CODE + ")";
  private static final Pattern GROUP =
      Pattern.compile(AFTER_WORD + "\\(?" + LABELLED_GROUP + "\\)?[,;]?$");
  private static final Pattern GROUP_FIRST =
      Pattern.compile("^(" + RosterCells.GROUP_CODE + ")[ ,;:]++(?=\\p{Lu})");

  private static final String KNOWN_REMARK =
      "(?:(?:заст\\S* )?старост|профорг|бюджет|контракт|відрах|акад\\S* ?відп|поновлен|переведен)";

  /** A former surname in brackets, which stays a part of the name. */
  private static final String FORMER_SURNAME =
      "\\((?!(?iu:" + KNOWN_REMARK + "))\\p{Lu}[\\p{L}'’-]++\\) \\p{Lu}\\p{Ll}";

  private static final Pattern BRACKETED =
      Pattern.compile(
          "(?<=.)(?!"
              + FORMER_SURNAME
              + "|\\("
              + LABELLED_GROUP
              + "\\))[(\\[]([^()\\[\\]]*+)[)\\]]");

  /**
   * A remark ends before a capitalised word, which may be more of the name, unless a preposition
   * leads to it.
   */
  private static final String REMARK_WORDS =
      "(\\S++(?: (?:з|із|до|from|to) \\S++| [^\\p{Lu} ]\\S*+){0,12})";

  private static final Pattern UNBRACKETED =
      Pattern.compile(
          "(?:(?<=\\S) [-–—] (?=\\p{Ll})(?!"
              + LABELLED_GROUP
              + ")|"
              + AFTER_WORD
              + "(?="
              + KNOWN_REMARK
              + ")|(?<=\\p{L}) ?(?=\\*$))"
              + REMARK_WORDS);
  private static final Pattern COMMA = Pattern.compile("[ ,;]++");

  static NameCell of(String cell) {
    StringBuilder rest = new StringBuilder(cell.replace("**", ""));
    String number = cut(NUMBER, rest);
    String email = cut(EMAIL, rest);
    List<String> remarks = new ArrayList<>();
    for (int i = 0; i < MAX_BRACKETS && (rest.indexOf("(") > 0 || rest.indexOf("[") > 0); i++) {
      remarks.add(cut(BRACKETED, rest).strip());
    }
    remarks.add(cut(UNBRACKETED, rest));
    String last = cut(GROUP, rest);
    String group = last.isEmpty() ? cut(GROUP_FIRST, rest) : last;
    remarks.removeIf(String::isEmpty);
    // Canvas writes "Surname, Name", and one student must read the same from every file.
    return new NameCell(number, COMMA.matcher(rest).replaceAll(" ").strip(), group, email, remarks);
  }

  /** Removes the first match, and gives its last group. */
  private static String cut(Pattern part, StringBuilder text) {
    Matcher found = part.matcher(text.toString().stripTrailing());
    if (!found.find()) {
      return "";
    }
    text.delete(found.start(), found.end());
    return Objects.requireNonNullElse(found.group(found.groupCount()), "");
  }
}
