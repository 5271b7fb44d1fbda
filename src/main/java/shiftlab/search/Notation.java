package shiftlab.search;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How a course writes the prefix table and numbers letters. The searches and the marking know only
 * the handout's notation, in which f[i] is a border's length and letters count from 1. This
 * translates whatever people read and type.
 *
 * @param firstIndex the number of a string's first letter, 0 or 1
 * @param name what the table is called, one of {@link #NAMES}
 */
public record Notation(Table table, int firstIndex, String name) {
  public static final List<String> NAMES = List.of("f", "π", "next", "lps", "Urm");

  public static final Notation HANDOUT = new Notation(Table.PREFIX, 1, "f");

  /** What the table holds for each prefix of the pattern. */
  public enum Table {
    /** The length of its longest border. */
    PREFIX(0, false),
    /** One less than that. */
    MINUS_ONE(-1, false),
    /** The length, after a first value of −1. */
    SENTINEL(0, true),
    /** One more than the length, after a first value of 0. */
    NEXT_FROM_ONE(1, true);

    private final int added;
    private final boolean hasLead;

    Table(int added, boolean hasLead) {
      this.added = added;
      this.hasLead = hasLead;
    }

    public String id() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  public Notation {
    if (firstIndex < 0 || firstIndex > 1 || !NAMES.contains(name)) {
      throw new IllegalArgumentException("No notation has " + firstIndex + " and " + name);
    }
  }

  /** Empty unless each text is a known one. They may be untrusted input. */
  public static Optional<Notation> of(String table, String firstIndex, String name) {
    return Arrays.stream(Table.values())
        .filter(one -> one.id().equals(table) && firstIndex.matches("[01]") && NAMES.contains(name))
        .findFirst()
        .map(one -> new Notation(one, Integer.parseInt(firstIndex), name));
  }

  /** Reads an {@link #id}. Work that was stored without one is in the handout's notation. */
  public static Notation byId(@Nullable String id) {
    if (id == null) {
      return HANDOUT;
    }
    String[] words = id.split(" ", 3);
    return of(words[0], words[1], words[2]).orElseThrow();
  }

  /** The stored form. */
  public String id() {
    return table.id() + " " + firstIndex + " " + name;
  }

  public boolean isHandout() {
    return equals(HANDOUT);
  }

  /** The number of a letter that the handout calls by this position. */
  public int letter(int position) {
    return position - 1 + firstIndex;
  }

  /** What the table holds for a border of this length. */
  public int value(int length) {
    return length + table.added;
  }

  /**
   * The value for the empty prefix, in the tables that begin with one. It is the same for every
   * pattern, so sheets print it and have no cell for it.
   */
  public OptionalInt lead() {
    return table.hasLead ? OptionalInt.of(value(-1)) : OptionalInt.empty();
  }

  /** The index under which the table has its value for a prefix of so many letters. */
  public int index(int letters) {
    return switch (table) {
      case PREFIX, MINUS_ONE -> letter(letters);
      case SENTINEL -> letters;
      case NEXT_FROM_ONE -> letter(letters + 1);
    };
  }

  /** The whole table as a book prints it, with its {@link #lead}. */
  public List<Integer> values(PrefixTable borders) {
    return values(borders.values().stream().mapToInt(Integer::intValue)).boxed().toList();
  }

  /** The same for borders of these lengths. */
  public IntStream values(IntStream lengths) {
    return IntStream.concat(lead().stream(), lengths.map(this::value));
  }

  /** A formula of the handout's in this notation; {@link FormulaWriter} says what it may hold. */
  public String write(String formula) {
    return new FormulaWriter(this).write(formula);
  }

  /** The table's cell for a prefix of so many letters, such as {@code next[4]}. */
  public String cell(int letters) {
    return name + "[" + index(letters) + "]";
  }

  /** How that prefix's border is read from the table, such as {@code next[4] − 1}. */
  public String length(int letters) {
    return cell(letters) + toLength();
  }

  /** That cell with its value for a border of this length, such as {@code next[4] = 3}. */
  public String entry(int letters, int length) {
    return cell(letters) + " = " + String.valueOf(value(length)).replace('-', '−');
  }

  /** What follows a cell in a formula, to make a length of it. */
  String toLength() {
    return table.added == 0 ? "" : table.added < 0 ? " + 1" : " − 1";
  }
}
