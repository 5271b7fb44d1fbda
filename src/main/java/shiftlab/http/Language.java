package shiftlab.http;

import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A language of the pages. */
public enum Language {
  EN,
  UK;

  public String code() {
    return name().toLowerCase(Locale.ROOT);
  }

  public Locale locale() {
    return Locale.forLanguageTag(code());
  }

  public Language other() {
    return this == EN ? UK : EN;
  }

  public static Optional<Language> byCode(@Nullable String code) {
    return Arrays.stream(values())
        .filter(language -> language.name().equalsIgnoreCase(code))
        .findFirst();
  }

  /** The browser's most wanted language among ours, else English. */
  static Language preferredBy(@Nullable String acceptLanguage) {
    try {
      return Locale.LanguageRange.parse(Objects.requireNonNullElse(acceptLanguage, "en")).stream()
          .filter(range -> range.getWeight() > 0)
          .flatMap(range -> byCode(range.getRange().split("-", 2)[0]).stream())
          .findFirst()
          .orElse(EN);
    } catch (IllegalArgumentException | IndexOutOfBoundsException malformed) {
      return EN;
    }
  }
}
