package shiftlab.roster.list;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the name of a group in a title, a line, a sheet's name or a cell. */
final class GroupNames {
  /** Excludes "Sheet1", "Лаб-5" and the like, which look like the code of a group. */
  private static final String NOT_A_CODE =
      "(?!(?iu:sheet|аркуш|лист|table|list|page|стор|lab|лаб|week|тема|курс|group|груп[аи]|гр)\\P{L})";

  /** КН-21, 1КН-21б, ІП-з21, ІПЗ-21-1, КН21, КН 21. */
  static final String CODE =
      NOT_A_CODE
          + "(?:\\d?\\p{L}{1,6}[-–‑]\\p{L}{0,2}\\d{1,4}(?:[./-]?[\\p{L}\\d]){0,6}"
          + "|\\p{Lu}{2,5}\\p{Ll}? ?\\d{2,3}\\p{L}{0,2})(?![\\p{L}\\d])";

  private static final String LABEL = "(?<!\\p{L})(?iu:груп[аиіу]|группа|гр\\.|group)";
  private static final String LABELLED_NAME =
      LABEL
          + "(?!\\p{L})[ :№#_«\"“]*+("
          + CODE
          + "|(?=[\\p{L}./-]{0,20}\\d)[\\p{L}\\d](?:[./–-]?[\\p{L}\\d]){0,30}|\\p{Lu}(?![\\p{L}.]))";

  private static final Pattern LABELLED = Pattern.compile(LABELLED_NAME);
  private static final Pattern ONLY_LABELLED = Pattern.compile(LABELLED_NAME + "[»\"”:.]*");
  private static final Pattern LABEL_AFTER = Pattern.compile("(\\d{1,4}\\p{L}?) " + LABEL + ":?");
  private static final Pattern ANY_CODE = Pattern.compile("(?<![\\p{L}\\d-])" + CODE);
  private static final Pattern BARE =
      Pattern.compile("(?:№ )?(" + CODE + ")[:.]?(?:,? (?:\\(.*\\)|\\d\\S* курс|" + LABEL + "))?");
  private static final Pattern OF_A_LIST =
      Pattern.compile("(?iu)список|студент|здобувач|журнал|груп|\\d курс|list|students");
  private static final Pattern NUMERIC = Pattern.compile("\\d{3}(?:-\\d{1,2}){0,2}-?\\p{L}?");

  private static final String PART = "(?iu:підгрупа|підгр\\.|subgroup|бригада|команда|team)";
  private static final String SUBGROUP =
      "(?:" + PART + " ?№? ?[\\p{L}\\d]{1,2}|\\d(?:-?\\p{L})? " + PART + ")";
  private static final Pattern ONLY_SUBGROUP = Pattern.compile(SUBGROUP + ":?");
  private static final Pattern SUBGROUP_IN_CELL =
      Pattern.compile("(?:^|[ ,;(/–—-]{1,4})" + SUBGROUP + "(?![\\p{L}\\d])\\)?");
  private static final Pattern BETWEEN_GROUPS = Pattern.compile(" ?[,;] ?");

  private GroupNames() {}

  /**
   * The group that a title names, unless it names several. A subject has a code too, so a longer
   * title must also have a word such as "список".
   */
  static Optional<String> inTitle(String title) {
    List<String> codes = codes(title);
    Matcher labelled = LABELLED.matcher(title);
    if (labelled.find()) {
      boolean moreFollow = !codes(title.substring(labelled.end())).isEmpty();
      return moreFollow ? Optional.empty() : Optional.of(labelled.group(1));
    }
    return alone(title)
        .or(
            () ->
                codes.stream()
                    .filter(code -> codes.size() == 1 && OF_A_LIST.matcher(title).find())
                    .findAny());
  }

  /** The group of a line that says nothing else, such as "КН-21" or "Група: 3". */
  static Optional<String> alone(String line) {
    return List.of(ONLY_LABELLED, BARE, LABEL_AFTER).stream()
        .map(shape -> shape.matcher(line))
        .filter(Matcher::matches)
        .map(found -> found.group(1))
        .findFirst();
  }

  static Optional<String> ofSheet(String name) {
    String spaced = name.replace('_', ' ');
    List<String> codes = codes(spaced);
    return inTitle(spaced)
        .or(() -> codes.stream().filter(code -> codes.size() == 1).findAny())
        .or(() -> Optional.of(name).filter(NUMERIC.asMatchPredicate()));
  }

  /** A key for comparing groups, which is the same for "КН-21", "кн 21" and the Latin "KH21". */
  static String key(String group) {
    StringBuilder key = new StringBuilder();
    for (char letter : group.toUpperCase(Locale.ROOT).toCharArray()) {
      int twin = "ABCEHIKMOPTX".indexOf(letter);
      if (Character.isLetterOrDigit(letter)) {
        key.append(twin < 0 ? letter : "АВСЕНІКМОРТХ".charAt(twin));
      }
    }
    return key.toString();
  }

  static boolean isSubgroup(String line) {
    return ONLY_SUBGROUP.matcher(line).matches();
  }

  /**
   * Picks one group from a cell, without its subgroup. Moodle lists all of a student's groups in
   * one cell.
   */
  static String main(String cell) {
    List<String> groups =
        BETWEEN_GROUPS
            .splitAsStream(SUBGROUP_IN_CELL.matcher(cell).replaceAll(""))
            .filter(group -> !group.isBlank())
            .toList();
    return groups.size() == 1
        ? groups.get(0).strip()
        : groups.stream().filter(ANY_CODE.asMatchPredicate()).findFirst().orElse(cell);
  }

  private static List<String> codes(String text) {
    return ANY_CODE.matcher(text).results().map(MatchResult::group).distinct().toList();
  }
}
