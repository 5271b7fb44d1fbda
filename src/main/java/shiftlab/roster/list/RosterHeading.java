package shiftlab.roster.list;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import shiftlab.table.Headings;
import shiftlab.table.Table;

/**
 * The column headings that a roster may have, with their spellings. If two columns have the same
 * meaning, the one whose constant comes first here is read.
 */
enum RosterHeading {
  LIST_NUMBER(
      RosterColumn.NUMBER,
      "(№|n|no|номер)?(зп|пп)|(№|номер)(за|у|в|по)(списк(ом|у)|журнал(і|ом|у)|порядк(ом|у)|групі)(групи|[ув]журналі)?"
          + "|порядковийномер|(list|roll|serial)(number|no|#)|(number|no)(in|on)(the)?(group)?list"),
  NUMBER(RosterColumn.NUMBER, "№|#|n|no|nr|num|number|номер"),
  FULL_NAME(
      RosterColumn.NAME,
      "(піб|піп|фио|пі|повнеімя|(прізвище(та|і|й)?(власне)?(імя|ініціали)((та|і|й)?побатькові)?)"
          + "|імя(та|і|й)?прізвище)(студент(а|ів|ки)|здобувач(а|ів)(вищої)?(освіти)?|слухача|учня)?"
          + "|(student|students)?fullname|(students?|display|sortable)name|nameof(the)?student"
          + "|(sur|last)name(and)?(first|given)?name|(first)?name(and)?(sur|last)name"),
  STUDENT(
      RosterColumn.NAME,
      "students?|participant|студент(и|ка)?|здобувачі?(вищої)?(освіти)?|учасник|учень"),
  /** A first name beside a column of surnames, and otherwise the whole name. */
  NAME(RosterColumn.NAME, "names?|імя(студента)?|имя"),
  LAST_NAME(
      RosterColumn.LAST_NAME, "(student)?(last|family|sur)name|last|прізвище(студента)?|фамилия"),
  FIRST_NAME(RosterColumn.FIRST_NAME, "(student)?(first|given|fore)names?|first|власнеімя"),
  MIDDLE_NAME(RosterColumn.MIDDLE_NAME, "middle(name)?|patronymic|(імя)?побатькові|отчество"),
  GROUP(
      RosterColumn.GROUP,
      "(student|academic|study)?groups?(name|code|number|no)?|(академ(ічн[ау])?|навчальн[ау])?груп(а|и|у|па)"
          + "|(шифр|назва|номер|код|№)групи|гр"),
  SECTION(RosterColumn.GROUP, "sections?|class|cohort|секція|клас"),
  SUBGROUP(RosterColumn.GROUP, "subgroup|підгрупа"),
  EMAIL(
      RosterColumn.EMAIL,
      "(student)?[eе]?mail(address|адреса|студента)?|(ел|е|e|електронн[ау]|корпоративн[ау])?пошт[ау](студента)?"
          + "|(ел|електронн[ау])адрес[ау]|адрес[ау](ел|електронної)пошти|[еі]мейл|(эл|электронная)?почта"),
  STUDENT_ID(
      RosterColumn.ID,
      "sisuserid|idnumber|student(id(number)?|number|no|#|card)|matriculationnumber|id(студента|номер)"
          + "|(ідентифікаційний|індивідуальний)(номер|код)|ідентифікатор(студента)?|кодстудента"
          + "|(№|номер)?(заліков(а|ої)(книжк[аи])?|залкн(ижки)?|заліковк[аи]"
          + "|студ(ентськ(ий|ого))?квит(ок|ка))"),
  /** In a Canvas file this is Canvas's own key, and the university's is the SIS User ID. */
  ID(RosterColumn.ID, "id|userid|ід|код"),
  /** Holds emails at some universities, which only its cells can show. */
  LOGIN(RosterColumn.IGNORED, "sisloginid|login(id)?|username|логін|імякористувача");

  private static final int MAX_LENGTH = 100;

  /** A form's columns are headed by its questions, such as "Вкажіть вашу групу". */
  private static final Pattern ASKING =
      Pattern.compile(
          "^(будьласка|please)?([ву]кажіть|[ву]ведіть|(о|ви)беріть|напишіть|зазначте|як(а|е|ий)"
              + "|enter|select|choose|whatis)?(будьласка)?(ваш[аеуі]?|сво[юєї]|свій|your)?");

  private final RosterColumn column;
  private final Pattern spellings;

  RosterHeading(RosterColumn column, String spellings) {
    this.column = column;
    this.spellings = Pattern.compile(spellings);
  }

  RosterColumn column() {
    return column;
  }

  static Optional<RosterHeading> of(String cell) {
    if (cell.isEmpty() || cell.length() > MAX_LENGTH) {
      return Optional.empty();
    }
    String key = ASKING.matcher(Headings.key(cell)).replaceFirst("");
    List<String> keys = Stream.of(key, Headings.inCyrillic(key)).distinct().toList();
    return Arrays.stream(values())
        .filter(heading -> keys.stream().anyMatch(heading.spellings.asMatchPredicate()))
        .findFirst();
  }

  /** Whether the cell heads a column of names, or of a part of them. */
  static boolean headsNames(String cell) {
    return of(cell).filter(heading -> heading.column().isName()).isPresent();
  }

  static boolean namesNames(Table.Row row) {
    return row.cells().stream().anyMatch(RosterHeading::headsNames);
  }

  static Set<RosterHeading> in(Table.Row row) {
    return row.cells().stream().flatMap(cell -> of(cell).stream()).collect(Collectors.toSet());
  }
}
