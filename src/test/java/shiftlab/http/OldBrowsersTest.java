package shiftlab.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The tests' Chromium is new, so it cannot notice what Firefox 115 and Safari 15.4 lack. */
class OldBrowsersTest {
  private static final Pattern SELECTORS = Pattern.compile("([^{};]+)\\{");
  private static final Pattern INNERMOST_BRACKETS = Pattern.compile("\\([^()]*\\)");

  static List<Path> scripts() throws IOException {
    return files(".js");
  }

  static List<Path> styles() throws IOException {
    return files(".css");
  }

  private static List<Path> files(String ending) throws IOException {
    try (Stream<Path> all = Files.walk(Path.of("static"))) {
      return all.filter(file -> file.toString().endsWith(ending)).toList();
    }
  }

  @ParameterizedTest
  @MethodSource("scripts")
  void aScriptCallsNothingThatTheyLack(Path script) throws IOException {
    assertThat(Files.readAllLines(script))
        .filteredOn(Pattern.compile("requestSubmit|:has\\(|\\.aria[A-Z]|Popover\\(").asPredicate())
        .isEmpty();
  }

  /** A browser drops the whole rule if it does not know one of its selectors. */
  @ParameterizedTest
  @MethodSource("styles")
  void noPlainSelectorSharesARuleWithHas(Path style) throws IOException {
    String text = Files.readString(style).replaceAll("(?s)/\\*.*?\\*/", "");
    assertThat(SELECTORS.matcher(text).results().map(rule -> rule.group(1).strip()))
        .filteredOn(OldBrowsersTest::mixes)
        .isEmpty();
  }

  @ParameterizedTest
  @MethodSource("styles")
  void noSignDependsOnAlternativeText(Path style) throws IOException {
    assertThat(Files.readAllLines(style)).noneMatch(line -> line.matches(" *content:.* / .*"));
  }

  private static boolean mixes(String selectors) {
    String flat = selectors;
    while (INNERMOST_BRACKETS.matcher(flat).find()) {
      flat =
          INNERMOST_BRACKETS
              .matcher(flat)
              .replaceAll(inner -> inner.group().contains(":has") ? ":has" : "");
    }
    return flat.contains(":has")
        && Arrays.stream(flat.split(",")).anyMatch(one -> !one.contains(":has"));
  }
}
