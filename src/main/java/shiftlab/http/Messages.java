package shiftlab.http;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import shiftlab.marking.Points;
import shiftlab.marking.Worth;
import shiftlab.search.Notation;

/**
 * The translated strings of one language, and its way to write numbers and dates. A key's first
 * word names its file: {@code sheet.check} is in {@code messages/sheet_en.properties}. Placeholders
 * are replaced without {@code MessageFormat}, so apostrophes need no escaping.
 *
 * <p>A message writes a formula such as <code>{f[k]}</code> in braces and in the handout's
 * notation, and it comes out in the reader's {@link Notation}. Where that is not enough, a key may
 * have stand-ins that end in {@code @} and a table's id, in {@code @other-table} or in
 * {@code @from-0}.
 */
public final class Messages {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d)}");

  private static final Pattern FORMULA = Pattern.compile("\\{([^\\d{}][^{}]*)}");

  /** Before these numbers, which are read «ста…», Ukrainian has «зі» in place of «із». */
  private static final Pattern HUNDRED = Pattern.compile("1\\d\\d(?:,\\d+)?");

  private static final DateTimeFormatter DATES = DateTimeFormatter.ofPattern("dd.MM.yyyy");
  private static final Variant USUAL = new Variant("", Notation.HANDOUT);
  private static final Messages ENGLISH =
      new Messages(Language.EN, USUAL, new ConcurrentHashMap<>());
  private static final Messages UKRAINIAN =
      new Messages(Language.UK, USUAL, new ConcurrentHashMap<>());

  private final Language language;
  private final Variant variant;
  private final DateTimeFormatter times;
  private final Map<String, Properties> files;
  private final Map<String, String[]> pieces = new ConcurrentHashMap<>();
  private final Map<Variant, Messages> variants = new ConcurrentHashMap<>();

  private record Variant(String suffix, Notation notation) {
    /** The endings under which a key is sought, the closest first. */
    Stream<String> endings() {
      return Stream.of(
              suffix,
              "@" + notation.table().id(),
              notation.table() == Notation.Table.PREFIX ? "" : "@other-table",
              "@from-" + notation.firstIndex())
          .filter(ending -> !ending.isEmpty());
    }
  }

  private Messages(Language language, Variant variant, Map<String, Properties> files) {
    this.language = language;
    this.variant = variant;
    this.files = files;
    times = DateTimeFormatter.ofPattern("d MMMM yyyy, HH:mm '(UTC'xxx')'", language.locale());
  }

  public static Messages in(Language language) {
    return language == Language.UK ? UKRAINIAN : ENGLISH;
  }

  /**
   * The same messages, in which a key with this suffix stands in for the plain one wherever it
   * exists. The empty suffix gives the plain ones.
   */
  public Messages variant(String suffix) {
    return in(language).as(new Variant(suffix, notation()));
  }

  /** The same messages, with their formulas in that notation. */
  public Messages writing(Notation notation) {
    return in(language).as(new Variant(variant.suffix(), notation));
  }

  /** The same variant and notation in another language. */
  public Messages translated(Language other) {
    return in(other).as(variant);
  }

  private Messages as(Variant wanted) {
    return wanted.equals(variant)
        ? this
        : variants.computeIfAbsent(wanted, unused -> new Messages(language, wanted, files));
  }

  /** The notation in which everything is to be written for this reader. */
  public Notation notation() {
    return variant.notation();
  }

  public Language language() {
    return language;
  }

  public String get(String key, @Nullable Object... arguments) {
    String[] split = pieces.computeIfAbsent(key, this::split);
    if (split.length == 1) {
      return split[0];
    }
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < split.length; i++) {
      String piece = i % 2 == 0 ? split[i] : format(arguments[split[i].charAt(0) - '0']);
      if (i % 2 == 1 && endsInOutOf(split[i - 1]) && HUNDRED.matcher(piece).matches()) {
        text.replace(text.length() - "із ".length(), text.length(), "зі ");
      }
      text.append(piece);
    }
    return text.toString();
  }

  private static boolean endsInOutOf(String text) {
    return text.endsWith(" із ") || text.equals("із ");
  }

  /**
   * The string whose key ends in a constant's name: {@code NOT_A_SET} is {@code prefix.not-a-set}.
   */
  public String about(String prefix, Enum<?> constant, @Nullable Object... arguments) {
    return get(prefix + "." + idOf(constant), arguments);
  }

  public static String idOf(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The constant with this {@link #idOf id}, if there is one. The id may be untrusted input. */
  public static <E extends Enum<E>> Optional<E> constantOf(Class<E> type, String id) {
    return EnumSet.allOf(type).stream().filter(constant -> idOf(constant).equals(id)).findFirst();
  }

  /** The string, if it exists and takes no arguments. The key may be untrusted input. */
  public Optional<String> plain(String key) {
    String feature = key.split("\\.", 2)[0];
    if (!files.containsKey(feature)
        && (!feature.matches("[a-z]+")
            || Messages.class.getResource(MessageFile.path(feature, language.code())) == null)) {
      return Optional.empty();
    }
    return Optional.ofNullable(find(key)).filter(message -> !PLACEHOLDER.matcher(message).find());
  }

  /**
   * Writes any value as this language does. It is applied to every argument of a message, and to an
   * expression in double braces in a template. An enum constant gives its id, and null a dash.
   */
  public String format(@Nullable Object value) {
    if (value instanceof BigDecimal number) {
      return decimal(number);
    }
    if (value instanceof Points points) {
      return outOf(points.earned(), points.most());
    }
    if (value instanceof Worth worth) {
      return decimal(worth.most());
    }
    if (value instanceof ZonedDateTime time) {
      return times.format(time);
    }
    if (value instanceof LocalDate date) {
      return DATES.format(date);
    }
    if (value instanceof Enum<?> constant) {
      return idOf(constant);
    }
    return value == null ? "—" : value.toString();
  }

  /** A date and time as people of this language write it, with the zone's offset. */
  public String time(Instant instant, ZoneId zone) {
    return times.format(instant.atZone(zone));
  }

  public String date(Instant instant, ZoneId zone) {
    return DATES.format(instant.atZone(zone));
  }

  /** A number with the language's decimal mark and no trailing zeros. */
  public String decimal(BigDecimal number) {
    String plain = number.stripTrailingZeros().toPlainString();
    return language == Language.UK ? plain.replace('.', ',') : plain;
  }

  /** Such as "7.5 of 10", or a dash for no number. */
  public String outOf(@Nullable BigDecimal number, BigDecimal most) {
    return number == null ? "—" : get("my.out-of", decimal(number), decimal(most));
  }

  /** The points that a share earns, out of those that it could. */
  public String outOf(Worth worth, @Nullable BigFraction share) {
    return outOf(worth.of(share), worth.most());
  }

  /**
   * Splits a message at its placeholders: text is at the even indexes, and digits at the odd ones.
   */
  private String[] split(String key) {
    String message = find(key);
    if (message == null) {
      throw new IllegalArgumentException("No message " + key + " in " + language);
    }
    return PLACEHOLDER.matcher(message).replaceAll("\0$1\0").split("\0", -1);
  }

  private @Nullable String find(String key) {
    Properties file = files.computeIfAbsent(key.split("\\.", 2)[0], this::load);
    String message =
        variant
            .endings()
            .map(ending -> file.getProperty(key + ending))
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(file.getProperty(key));
    return message == null
        ? null
        : FORMULA
            .matcher(message)
            .replaceAll(formula -> Matcher.quoteReplacement(notation().write(formula.group(1))));
  }

  private Properties load(String feature) {
    return MessageFile.load(feature, language.code());
  }
}
