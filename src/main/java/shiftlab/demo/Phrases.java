package shiftlab.demo;

import static java.util.Objects.requireNonNull;

import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Collectors;
import shiftlab.http.MessageFile;

/** The made-up texts, from {@code messages/demo_*.properties}. A course is made in English. */
final class Phrases {
  private static final Properties ENGLISH = MessageFile.load("demo", "en");
  private static final Properties UKRAINIAN = MessageFile.load("demo", "uk");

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
}
