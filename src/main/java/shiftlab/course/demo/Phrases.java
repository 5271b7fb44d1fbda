package shiftlab.course.demo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Collectors;

/** The made-up texts, from {@code messages/demo_*.properties}. A course is made in English. */
final class Phrases {
  private static final Properties ENGLISH = load("en");
  private static final Properties UKRAINIAN = load("uk");

  private Phrases() {}

  static String get(String key) {
    return requireNonNull(ENGLISH.getProperty("demo." + key), key);
  }

  /** Each phrase of the other language, with its wording in this one. */
  static Map<String, String> into(Locale language) {
    boolean ukrainian = language.getLanguage().equals("uk");
    Properties from = ukrainian ? ENGLISH : UKRAINIAN;
    Properties to = ukrainian ? UKRAINIAN : ENGLISH;
    return from.stringPropertyNames().stream()
        .collect(Collectors.toMap(from::getProperty, to::getProperty));
  }

  private static Properties load(String language) {
    String file = "/messages/demo_" + language + ".properties";
    try (InputStream bytes = requireNonNull(Phrases.class.getResourceAsStream(file), file)) {
      Properties phrases = new Properties();
      phrases.load(new InputStreamReader(bytes, UTF_8));
      return phrases;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
