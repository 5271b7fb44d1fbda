package shiftlab.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import shiftlab.table.Books;

class VariantsCommandTest {
  private static final String MIXED =
      """
      {"variants": [{"number": 9, "text": "bаba", "pattern": "ab", "prime": 7}]}
      """;

  private static CommandRun check(String json, String... options) {
    String[] args =
        Stream.concat(Stream.of("variants", "check", "-"), Stream.of(options))
            .toArray(String[]::new);
    return CommandRun.withInput(json.getBytes(UTF_8), args);
  }

  @Test
  void aGeneratedSetPassesItsCheck() {
    CommandRun generated = CommandRun.of("variants", "generate", "--count", "12", "--seed", "5");
    assertThat(generated.err()).isEmpty();
    assertThat(check(generated.out(), "--json").json().get("variants"))
        .hasSize(12)
        .allMatch(
            variant -> variant.get("warnings").isEmpty() && !variant.get("occurrences").isEmpty());
  }

  @Test
  void aDrawnSeedIsNamedAndGivesTheSetAgain() {
    CommandRun first = CommandRun.of("variants", "generate");
    String seed = first.err().replaceAll("\\D", "");
    assertThat(CommandRun.of("variants", "generate", "--seed", seed).out())
        .isEqualTo(first.out())
        .contains("\"number\": 30");
  }

  @Test
  void theOptionsReachTheGenerator() {
    CommandRun run =
        CommandRun.of(
            "variants generate --seed 1 --id own --pattern-length 7 --letters 012 --primes 29,31"
                .split(" "));
    JsonNode set = CommandRun.parse(run.out());
    assertThat(set.get("id").asText()).isEqualTo("own");
    for (JsonNode variant : set.get("variants")) {
      assertThat(variant.get("text").asText()).matches("[012]{19}");
      assertThat(variant.get("prime").asInt()).isIn(29, 31);
    }
    CommandRun.of("variants", "generate", "--text-length", "11").assertFailedWith("from 16 to 100");
  }

  @Test
  void theReportOnTheHandoutListsItsWeakVariants() {
    CommandRun run = CommandRun.of("variants", "check", "variants/lab5.json");
    assertThat(run.status()).isZero();
    assertThat(run.out())
        .contains("no-occurrence (12): 2, 7, 13,", "unusual-length (10): 4, 11,", "errors: 0");
    JsonNode second =
        CommandRun.of("variants", "check", "variants/lab5.json", "--json").json().at("/variants/1");
    assertThat(second.get("number").intValue()).isEqualTo(2);
    assertThat(second.get("prime").intValue()).isEqualTo(11);
    assertThat(second.get("pattern").asText()).isEqualTo("cbcbacbcbc");
    assertThat(second.at("/warnings/0/id").asText()).isEqualTo("no-occurrence");
  }

  @Test
  void anErrorNamesItsVariantAndGivesStatusTwo() {
    CommandRun run = check(MIXED.replace("7", "15"), "--json");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).hasLineCount(1).contains("variant 9: q = 15 is not a prime");
    assertThat(CommandRun.parse(run.out()).at("/variants/0/errors/0/id").asText())
        .isEqualTo("not-prime");
  }

  @Test
  void lookAlikesAreReportedAndMended() {
    assertThat(check(MIXED).out()).contains("look-alikes (1): 9");
    assertThat(check(MIXED, "--mend").out()).contains("\"text\": \"baba\"");
  }

  @Test
  void aTableIsReadAsTheImportPageReadsIt() {
    String samples = "src/test/resources/rosters/faults/";
    assertThat(CommandRun.of("variants", "check", samples + "variants-table-cp1251.txt").out())
        .contains("Variants: 30, errors: 0");
    assertThat(CommandRun.of("variants", "check", samples + "variants-two-sheets.xlsx").out())
        .contains("Variants: 4, errors: 0");
    String mended = check("1;bаba;ab;7", "--mend", "--radix", "16").out();
    assertThat(check(mended, "--json").json().get("radix").intValue()).isEqualTo(16);
    check("1;abab;;7\n2;abab;ab;7").assertFailedWith("Row 1: The pattern P is missing.");
    assertThat(check("1;abab;ab;7", "--radix", "1").err()).contains("the radix is 1");
    check("%PDF-1.7").assertFailedWith("PDF");
  }

  @Test
  void missingPrimesAreChosenWithANote() {
    CommandRun run =
        CommandRun.of("variants", "check", "src/test/resources/variants/variants-no-prime.csv");

    assertThat(run.status()).isZero();
    assertThat(run.out()).contains("Variants: 2, errors: 0", "P = issi, q = 11");
    assertThat(run.err()).contains("a prime q was chosen");
    assertThat(check("abab;ab", "--radix", "22").out()).contains("q = 13");
    assertThat(check("abab;ab", "--radix", "0").err()).contains("the radix is 0");
  }

  @Test
  void theRadixThatIsOfferedFitsEveryVariantAndItsPrime() {
    assertThat(
            CommandRun.of("variants", "check", "src/test/resources/variants/variants-words.csv")
                .err())
        .contains("15 different letters, too many for the radix 10; the radix 15 fits");
    String table = "abcdefghijk;ab;7\nabcdefghijklm;ab;13";
    assertThat(check(table).err()).contains("variant 1", "the radix 15 fits");
    assertThat(check(table, "--radix", "15").out()).contains("errors: 0").doesNotContain("divides");
  }

  @Test
  void aGapInTheNumbersIsAWarning() {
    assertThat(check("1;abab;ab;7\n2;cdcd;cd;7\n4;efef;ef;7\n5;ghgh;gh;7").out())
        .contains("also goes to list number 3", "skipped-number (1): 1", "errors: 0");
  }

  @Test
  void aSheetThatIsNotReadIsNamed() throws IOException {
    CommandRun run =
        CommandRun.withInput(
            Books.ofSheets("Cover\nRead me", "A\n1;abab;ab;7"), "variants", "check", "-");
    assertThat(run.status()).isZero();
    assertThat(run.err()).contains("“Cover” was not read");
  }

  @Test
  void anUnreadableFileGivesOneLine() {
    CommandRun.of("variants", "check", "no-such.json").assertFailedWith("there is no such file");
    CommandRun.of("variants", "check", "variants").assertFailedWith("it is a folder");
    check("").assertFailedWith("is empty");
    CommandRun.of("variants").assertFailedWith("subcommand");
  }
}
