package shiftlab.json;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import shiftlab.json.UnreadableSetException.Reason;
import shiftlab.search.Task;
import shiftlab.variant.DraftSet;
import shiftlab.variant.HealthReport;
import shiftlab.variant.Variant;
import shiftlab.variant.VariantSet;

class VariantSetJsonTest {
  private static final String SMALL =
      """
      {"id": "x", "radix": 10, "variants": [
        {"number": 1, "text": "abab", "pattern": "ab", "prime": 7},
        {"number": 2, "text": "abba", "pattern": "ba", "prime": 11}]}
      """;
  private static final List<String> ODD_VALUES =
      List.of(
          "null",
          "[]",
          "{}",
          "true",
          "-1",
          "0",
          "7.0",
          "7.5",
          "1e999999999",
          "1e9999999999",
          "9".repeat(1200),
          "4294967306",
          "\"\"",
          "\"7\"",
          "\"%s\"",
          "\"\\ud800\"",
          "\"a\\nb\"",
          "\"" + "a".repeat(500) + "\"",
          "[".repeat(2000));

  private static void assertRefused(byte[] bytes, Reason reason, String said) {
    assertThatThrownBy(() -> VariantSetJson.read(bytes))
        .hasMessageContaining(said)
        .isInstanceOfSatisfying(
            UnreadableSetException.class, e -> assertThat(e.reason()).isEqualTo(reason));
  }

  /** A refusal has a message, and a set that passes its report survives being written and read. */
  private static void assertResultOrNamedError(byte[] bytes) throws UnreadableSetException {
    HealthReport report;
    try {
      report = HealthReport.of(VariantSetJson.read(bytes));
    } catch (UnreadableSetException e) {
      assertThat(e.getMessage()).isNotBlank().hasSizeLessThan(200);
      return;
    }
    assertThat(HealthReportJson.of(report).get("variants")).hasSameSizeAs(report.entries());
    if (report.errorCount() == 0) {
      VariantSet set = report.set().orElseThrow();
      assertThat(VariantSetJson.read(VariantSetJson.write(set).getBytes(UTF_8)))
          .isEqualTo(DraftSet.of(set));
    }
  }

  @Test
  void theHandoutsFileIsReadAndWrittenBackUnchanged() throws Exception {
    String file = Files.readString(Path.of("variants/lab5.json"));
    VariantSet set =
        HealthReport.of(VariantSetJson.read(file.getBytes(UTF_16))).set().orElseThrow();
    assertThat(VariantSetJson.write(set)).isEqualTo(file);
  }

  @Test
  void quotesAndOtherScriptsSurviveTheRoundTrip() throws Exception {
    VariantSet set =
        new VariantSet("Група \"А\"", 10, List.of(new Variant(3, Task.of("я\\\"😀я", "\"😀", 7))));
    assertThat(VariantSetJson.read(VariantSetJson.write(set).getBytes(UTF_8)))
        .isEqualTo(DraftSet.of(set));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "prime": 11}]}   | "prime": 11      | NOT_JSON      | line 4
          11}]}            | 11}]} {}         | NOT_JSON      | line 3
          "prime": 7       | "text": "a"      | NOT_JSON      | line 2
          "variants"       | "rows"           | NOT_A_SET     | variants
          "radix"          | "radx"           | UNKNOWN_FIELD | radx
          "radix": 10      | "radix": 1.5     | NOT_A_NUMBER  | radix
          "pattern": "ba", | ''               | MISSING       | variants[1].pattern
          "abab"           | 1212             | NOT_A_STRING  | variants[0].text
          [                | [7,              | NOT_AN_OBJECT | variants[0]
          "x"              | ""               | BAD_ID        | 100
          """)
  void aBrokenFileIsRefusedWithThePlace(
      String old, String replacement, Reason reason, String said) {
    assertRefused(SMALL.replace(old, replacement).getBytes(UTF_8), reason, said);
  }

  @Test
  void aFileThatIsTooLargeOrNoTextIsRefused() {
    assertRefused(new byte[VariantSetJson.MAX_BYTES + 1], Reason.TOO_LARGE, "1024 KiB");
    assertRefused(
        SMALL.replace("[", "[" + "{},".repeat(999)).getBytes(UTF_8),
        Reason.TOO_MANY_VARIANTS,
        "1000");
    assertRefused(new byte[100], Reason.NOT_JSON, "line 1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "windows-1251"})
  void aSetIsRecognisedAndReadInEveryEncoding(String encoding) throws Exception {
    byte[] file = SMALL.replace("abab", "жук").getBytes(encoding);
    assertThat(VariantSetJson.resembles(file)).isTrue();
    assertThat(VariantSetJson.read(file).rows().get(0).text()).isEqualTo("жук");
  }

  @Property(seed = "1")
  void arbitraryBytesGiveAResultOrANamedError(@ForAll byte[] bytes) throws Exception {
    assertResultOrNamedError(bytes);
  }

  @Property(seed = "2", tries = 2000)
  void aDamagedFileGivesAResultOrANamedError(@ForAll long seed) throws Exception {
    Random random = new Random(seed);
    byte[] bytes =
        Pattern.compile("(?<=: )(?:\\d+|\"\\w+\")")
            .matcher(SMALL)
            .replaceAll(
                value ->
                    Matcher.quoteReplacement(
                        random.nextInt(8) == 0
                            ? ODD_VALUES.get(random.nextInt(ODD_VALUES.size()))
                            : value.group()))
            .getBytes(UTF_8);
    if (random.nextBoolean()) {
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
    }
    assertResultOrNamedError(bytes);
  }
}
