package shiftlab.signal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import shiftlab.part.program.Starters;

/**
 * Turns a program into tokens and fingerprints. It ignores names, comments, layout and the wording
 * of strings, so that changing those does not hide a copy.
 */
final class ProgramReader {
  /** The tokens in a passage. */
  static final int PASSAGE = 8;

  private static final int WINDOW = 4;

  /** A name stands for the distance to its last use, if that is no farther than this. */
  private static final int RECENT = 12;

  private static final int STRING = -1;

  /** Keywords and the library's commonest names, which renaming leaves alone. */
  private static final Set<String> KEPT =
      Set.of(
          """
          and append array auto bool boolean break case catch char cin class const continue cout \
          def div do double downto elif else enumerate except false float for foreach function if \
          import in input int integer join lambda let list long longint map mod new none not null \
          of open or ord pow print printf println private procedure public push push_back range \
          readline readln repeat return scanf size_t split static str string strip strlen struct \
          switch then this to true try unsigned until using var vector void while with write \
          writeline writeln yield"""
              .split(" ", -1));

  private static final Pattern PYTHON_LINE =
      Pattern.compile("(?m)^[ \\t]{0,80}(?:def|for|while) [^;{\\r\\n]{1,200}:[ \\t]{0,80}(?:#|$)");
  private static final Pattern PASCAL_END = Pattern.compile("(?im)^[ \\t]{0,80}end\\.(?:\\s|$)");

  private static final int[] STARTING =
      Starters.all()
          .flatMapToInt(file -> Arrays.stream(tokens(file.name(), file.text()).hashes(PASSAGE)))
          .distinct()
          .sorted()
          .toArray();

  /** Languages differ here only in what a comment and a string are. */
  private enum Syntax {
    C,
    PYTHON,
    PASCAL
  }

  private final String source;
  private final Syntax syntax;
  private final Tokens tokens = new Tokens();
  private final Map<String, Integer> lastUse = new HashMap<>();

  private ProgramReader(String source, Syntax syntax) {
    this.source = source;
    this.syntax = syntax;
  }

  static Fingerprints prints(String fileName, String source) {
    return Fingerprints.winnowed(ownHashes(fileName, source), WINDOW);
  }

  /** The hashes of the passages that are not those of a starting file. */
  static int[] ownHashes(String fileName, String source) {
    return Arrays.stream(tokens(fileName, source).hashes(PASSAGE))
        .filter(hash -> Arrays.binarySearch(STARTING, hash) < 0)
        .toArray();
  }

  static Tokens tokens(String fileName, String source) {
    ProgramReader reader = new ProgramReader(source, syntax(fileName, source));
    int at = 0;
    while (at < source.length()) {
      at = reader.read(at);
    }
    return reader.tokens;
  }

  private static Syntax syntax(String fileName, String source) {
    return switch (fileName.substring(fileName.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)) {
      case "c", "cc", "cpp", "cs", "java", "js" -> Syntax.C;
      case "py" -> Syntax.PYTHON;
      case "pas", "pp", "dpr", "lpr" -> Syntax.PASCAL;
      default ->
          PASCAL_END.matcher(source).find()
              ? Syntax.PASCAL
              : PYTHON_LINE.matcher(source).find() ? Syntax.PYTHON : Syntax.C;
    };
  }

  /** Takes what begins here, and returns where it ends. */
  private int read(int at) {
    char first = source.charAt(at);
    if (first <= ' ') {
      return at + 1;
    }
    if (isInWord(first)) {
      return word(at);
    }
    int afterComment = afterComment(at, first);
    if (afterComment > at) {
      return afterComment;
    }
    if (first == '"' || first == '\'' || first == '`') {
      return string(at, first);
    }
    // Braces and semicolons come and go with the layout. Beyond ASCII only odd spaces are left.
    if (first < 127 && "{};\\".indexOf(first) < 0) {
      tokens.add(first, at, at + 1);
    }
    return at + 1;
  }

  private static boolean isInWord(char letter) {
    return Character.isLetterOrDigit(letter) || letter == '_' || letter == '$';
  }

  private int word(int at) {
    boolean number = Character.isDigit(source.charAt(at));
    int end = at + 1;
    while (end < source.length()
        && (isInWord(source.charAt(end)) || (number && source.charAt(end) == '\''))) {
      end++;
    }
    String word = source.substring(at, end);
    String lower = word.toLowerCase(Locale.ROOT);
    if (number || KEPT.contains(lower)) {
      tokens.add(lower.hashCode() + 128, at, end);
    } else if (syntax != Syntax.PASCAL || !(lower.equals("begin") || lower.equals("end"))) {
      Integer last = lastUse.put(syntax == Syntax.PASCAL ? lower : word, tokens.size());
      tokens.add(last == null || tokens.size() - last > RECENT ? 0 : tokens.size() - last, at, end);
    }
    return end;
  }

  /** Directives and Python's long strings count as comments. */
  private int afterComment(int at, char first) {
    return switch (first) {
      case '#' -> syntax == Syntax.PASCAL ? at : lineEnd(at);
      case '/' ->
          syntax == Syntax.PYTHON
              ? at
              : source.startsWith("//", at) ? lineEnd(at) : after(at, "/*", "*/");
      case '{' -> syntax == Syntax.PASCAL ? after(at, "{", "}") : at;
      case '(' -> syntax == Syntax.PASCAL ? after(at, "(*", "*)") : at;
      case '"' -> after(at, "\"\"\"", "\"\"\"");
      case '\'' -> syntax == Syntax.PYTHON ? after(at, "'''", "'''") : at;
      default -> at;
    };
  }

  private int after(int at, String opening, String closing) {
    if (!source.startsWith(opening, at)) {
      return at;
    }
    int end = source.indexOf(closing, at + opening.length());
    return end < 0 ? source.length() : end + closing.length();
  }

  private int lineEnd(int at) {
    int end = at;
    while (!endsLine(end)) {
      end++;
    }
    return end;
  }

  private boolean endsLine(int at) {
    return at >= source.length() || source.charAt(at) == '\n' || source.charAt(at) == '\r';
  }

  /** It ends with its line at the latest, so a stray quote hides little. */
  private int string(int at, char quote) {
    int end = at + 1;
    while (!endsLine(end) && source.charAt(end) != quote) {
      end += syntax != Syntax.PASCAL && source.charAt(end) == '\\' ? 2 : 1;
    }
    end = Math.min(end + 1, source.length());
    tokens.add(STRING, at, end);
    return end;
  }
}
