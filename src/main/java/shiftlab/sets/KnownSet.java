package shiftlab.sets;

import shiftlab.http.Messages;
import shiftlab.variant.VariantSet;

/**
 * A variant set with its title and where it came from. The origin is a file's name, or the command
 * that generates these same variants, or empty.
 */
public record KnownSet(String title, Source source, String origin, VariantSet content) {
  public static final int MAX_TITLE = 100;

  /** Where a set lives. The names are stored. */
  public enum Source {
    HANDOUT,
    /** It belongs to one course, and only such a set can be changed. */
    OWN,
    FILE,
    /** Its file has changed or gone. It stays for the assignments that use it. */
    FORMER_FILE
  }

  public String id() {
    return content.id();
  }

  public boolean editable() {
    return source == Source.OWN;
  }

  /** What pages call it. Only a course's own set goes by its stored title. */
  public String titleIn(Messages messages) {
    return switch (source) {
      case HANDOUT -> messages.get("assignment.field.set.lab5");
      case OWN -> title;
      case FILE -> origin;
      case FORMER_FILE -> messages.get("sets.former-file", origin);
    };
  }

  /** As much of a text as fits into a title before an ending. */
  public static String fitted(String text, String ending) {
    int room = MAX_TITLE - ending.length();
    if (text.length() <= room) {
      return text + ending;
    }
    return text.substring(0, Character.isLowSurrogate(text.charAt(room)) ? room - 1 : room)
        + ending;
  }
}
