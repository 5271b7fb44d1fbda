package shiftlab.roster.list;

import java.util.Optional;
import java.util.regex.Pattern;
import shiftlab.table.Cells;
import shiftlab.table.Table;

/** Tells the rows that name a person from titles, footers and the other rows around a list. */
final class RowKinds {
  private static final Pattern CANVAS_POINTS = Pattern.compile("(?iu)points possible|можливі бали");
  private static final Pattern CANVAS_POLICY =
      Pattern.compile("(?i)(manual|automatic) posting|muted");
  private static final String CANVAS_TEST_STUDENT = "Student, Test";

  /** What a gradebook, such as Classroom's, has for a name in its rows about assignments. */
  private static final Pattern ABOUT_MARKS =
      Pattern.compile(
          "(?iu)((due )?date|(max\\S* )?points|(class |overall )?average|дата|термін( здачі)?"
              + "|(макс\\S* |середній )?бали?|середн[єя]( \\p{L}+){0,3})");

  /**
   * Some job titles are surnames too, such as Декан. They begin a footer only before a colon, a
   * line to sign, a name with initials or a word such as "факультету".
   */
  private static final Pattern FOOTER =
      Pattern.compile(
          "(?iU)(всього|усього|разом|total)\\b[^@]*|# \\D.*|\\(підпис\\).*|м\\. ?п\\."
              + "|(екзаменатор|викладач|куратор|методист|завідувач|зав\\.|заступник|заст\\.|підпис"
              + "|examiner|instructor|lecturer|teacher|signature)(?!\\p{L}).*"
              + "|(староста|декан|директор|голова|секретар|асистент|дата|dean|date)"
              + "( ?:.*|.*___.*| (\\p{L}\\. ?){2}\\p{L}{2}.*| \\p{L}{2}\\S* (\\p{L}\\. ?){2}| (групи|факультету|інституту|комісії|деканату|of)\\b.*)");

  private static final Pattern TITLE_MARKS = Pattern.compile("^#|\\d{2}");
  private static final String WORD =
      "(?!" + Cells.TITLE_WORD + ")\\p{Lu}[\\p{L}\\p{M}\\p{Pd}'’‘`´.]*+";
  private static final Pattern NAME_START = Pattern.compile(WORD + " (\\p{Ll}{2,3} ){0,2}" + WORD);
  private static final Pattern PERSON =
      Pattern.compile(WORD + "( (\\p{Ll}{2,3} ){0,2}" + WORD + "){1,4}([ -]\\p{Ll}{3,4})?");

  private RowKinds() {}

  /** A ruled line, or a gradebook's row of points or policies. */
  static boolean precedesStudents(Table.Row row) {
    return Cells.isRuling(row)
        || row.cells().stream().anyMatch(CANVAS_POINTS.asMatchPredicate())
        || row.filled().stream().allMatch(CANVAS_POLICY.asMatchPredicate());
  }

  static boolean isAboutMarks(String name) {
    return ABOUT_MARKS.matcher(name).matches();
  }

  static boolean isTestStudent(Table.Row row) {
    return row.cells().contains(CANVAS_TEST_STUDENT);
  }

  /** A total, or a line to sign. */
  static boolean isFooter(Table.Row row) {
    return FOOTER.matcher(row.text()).matches();
  }

  /** The group that a row such as "КН-22" or "Список групи КН-22" announces among the students. */
  static Optional<String> announcedGroup(Table.Row row) {
    Optional<String> alone = GroupNames.alone(row.text());
    if (alone.isPresent() || row.filled().size() != 1 || isFooter(row)) {
      return alone;
    }
    return GroupNames.inTitle(row.text()).filter(group -> !mayBeSomeone(row.text()));
  }

  static boolean isTitle(Table.Row row) {
    if (announcedGroup(row).isPresent() || row.filled().isEmpty()) {
      return true;
    }
    NameCell line = NameCell.of(row.text());
    return row.filled().size() == 1
        && line.number().isEmpty()
        && line.email().isEmpty()
        && (Cells.isProse(line.name()) || TITLE_MARKS.matcher(line.name()).find());
  }

  /** A few capitalised words, with at most what a typed list puts around a name. */
  static boolean isPerson(String text) {
    return PERSON.matcher(NameCell.of(text).name()).matches();
  }

  /** Whether the text has an email or begins like a name, whatever follows. */
  static boolean mayBeSomeone(String text) {
    return text.contains("@") || NAME_START.matcher(NameCell.of(text).name()).lookingAt();
  }
}
