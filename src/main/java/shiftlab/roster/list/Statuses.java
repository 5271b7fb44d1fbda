package shiftlab.roster.list;

import java.util.regex.Pattern;
import shiftlab.table.Headings;

/**
 * Recognises the statuses and roles by which a list says that a person is not a current student.
 */
final class Statuses {
  private static final String LEFT =
      "відрах|отчислен|вибу[вл]|акад(ем(ічн\\p{L}+)?)?[. ]{0,2}відп|[ву] (акад\\S* ?)?відпуст|відпустка"
          + "|завершен\\p{L}* навчання|закінчи\\p{L}+ навчання|призупинен|неактивн"
          + "|expelled|withdra?wn|withdrew|dropped|suspended|inactive|graduated"
          + "|on (academic )?leave|academic leave|leave of absence";
  private static final String STAFF =
      "(викладач(і|ка)?|вчител[ьі]|асистент(ка|и)?|куратор(ка)?|(спів)?організатор|власник"
          + "|(non-editing |co-)?teachers?|instructors?|lecturer|teaching assistant|(co-)?organi[sz]er|owner)"
          + "(, .*| без права редагування|:)?$";
  private static final Pattern NOT_STUDYING = Pattern.compile("(?iu)" + LEFT + "|" + STAFF);
  private static final Pattern HAS_LEFT = Pattern.compile("(?iu)" + LEFT);
  private static final Pattern STUDYING =
      Pattern.compile(
          "(?iu)навчається|зарахован|поновлен|активн|студент|здобувач|учасник|учень|член|доповідач"
              + "|бюджет|контракт|active|enrolled|student|member|attendee|presenter|participant");
  private static final Pattern HEADING =
      Pattern.compile("(статус|стан)(навчання|студента)?|рол[ьі]|(enrol+ment)?status|roles?");
  private static final Pattern PART_HEADING =
      Pattern.compile(
          "(?iu)(("
              + LEFT
              + ")\\p{L}*+( студенти)?|викладачі|вчителі|teachers|instructors|студенти|учні|students):?");
  private static final Pattern NO = Pattern.compile("(?iu)ні|no|false|0");

  private Statuses() {}

  /** Expelled, on leave, a teacher and the like. */
  static boolean excludes(String text) {
    return NOT_STUDYING.matcher(text).lookingAt();
  }

  /** Whether the cell is a status or a role, and so is not a name. */
  static boolean isStatus(String cell) {
    return excludes(cell) || STUDYING.matcher(cell).matches();
  }

  /** A line such as "Відраховані:", "Teachers" or "Students", which heads a part of a list. */
  static boolean isHeading(String line) {
    return PART_HEADING.matcher(line).matches();
  }

  /** A tick or a date under a heading such as "Відраховано". */
  static boolean excludes(String heading, String cell) {
    return HAS_LEFT.matcher(heading).lookingAt() && !NO.matcher(cell).matches();
  }

  /** Whether this is a status or role that we do not know, which the instructor must judge. */
  static boolean isUnknown(String heading, String cell) {
    return HEADING.matcher(Headings.key(heading)).matches() && !STUDYING.matcher(cell).lookingAt();
  }
}
