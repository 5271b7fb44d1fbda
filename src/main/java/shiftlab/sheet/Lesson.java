package shiftlab.sheet;

import shiftlab.http.Messages;
import shiftlab.http.NotationQuery;
import shiftlab.marking.Cell;
import shiftlab.marking.Skill;
import shiftlab.marking.diagnosis.Mistake;
import shiftlab.search.Notation;

/**
 * Where to learn a step of the work: its piece of the theory, and guided practice of it. The
 * fragment {@code sheet/lesson} links to both.
 *
 * @param topic the id of a theory page
 * @param section the id of a heading on that page
 * @param practice the query of a guided task
 */
public record Lesson(String topic, String section, String practice, Notation notation) {
  private Lesson(String topic, String section, String practice) {
    this(topic, section, practice, Notation.HANDOUT);
  }

  /** The same lesson for a student who works in that notation. */
  public Lesson in(Notation own) {
    return new Lesson(topic, section, practice, own);
  }

  String theoryPath() {
    return NotationQuery.addedTo("/learn/" + topic, notation) + "#" + section;
  }

  String guidedPath() {
    return NotationQuery.addedTo("/guided?" + practice, notation);
  }

  /** For a cell that is blank, or wrong by no known method. */
  public static Lesson of(Cell cell) {
    return switch (cell.kind()) {
      case P -> new Lesson("rabin-karp", "numbers", skill(Skill.HASHES));
      case H -> new Lesson("rabin-karp", "rolling", skill(Skill.HASHES));
      case T ->
          new Lesson("rabin-karp", cell.index() == 0 ? "numbers" : "rolling", skill(Skill.HASHES));
      case HITS, SPURIOUS, RK_SHIFTS -> new Lesson("rabin-karp", "hits", skill(Skill.RABIN_KARP));
      case F -> new Lesson("prefix-function", "definition", skill(Skill.TABLE));
      case MATCHED, BORDER, NEXT, KMP_SHIFTS -> new Lesson("kmp", "stages", skill(Skill.TRACE));
      case POSITIONS -> new Lesson("terms", "shifts", skill(Skill.TRACE));
    };
  }

  /** For a named mistake that first shows in this cell. The practice is aimed at it. */
  public static Lesson of(Mistake mistake, Cell cell) {
    String practice = "mistake=" + mistake.id();
    if (mistake.isConvention()) {
      return new Lesson("conventions", "main", practice);
    }
    Lesson usual = of(cell);
    return switch (mistake) {
      case REMAINDER_NEGATIVE, SIGN_DROPPED -> new Lesson("rabin-karp", "negative", practice);
      case OTHER_RADIX -> new Lesson("rabin-karp", "numbers", practice);
      case FALLBACK_TO_ZERO,
          FALLBACK_ONCE,
          FALLBACK_TO_NEXT,
          FALLBACK_BY_ONE,
          FALLBACK_TO_FIRST_LETTER,
          PREVIOUS_PLUS_ONE,
          COMPARED_OFF_BY_ONE ->
          new Lesson("prefix-function", "building", practice);
      case SHIFT_BY_ONE -> new Lesson("kmp", "idea", practice);
      case POSITION_FOR_SHIFT, NEXT_AS_POSITION -> new Lesson("terms", "shifts", practice);
      default -> new Lesson(usual.topic, usual.section, practice);
    };
  }

  private static String skill(Skill skill) {
    return "skill=" + Messages.idOf(skill);
  }
}
