package shiftlab.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainTest {
  @ParameterizedTest
  @CsvSource({"--help, solve", "--help, check", "solve --help, --coding", "check --help, FILE"})
  void everyCommandHasHelp(String args, String topic) {
    CommandRun run = CommandRun.of(args.split(" "));
    assertThat(run.status()).isZero();
    assertThat(run.out()).startsWith("Usage:").contains(topic);
  }

  @Test
  void theVersionNamesTheProduct() {
    assertThat(CommandRun.of("--version").out()).startsWith("Shiftlab ").hasLineCount(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          grade | 'grade' (see 'shiftlab --help')
          solve --varient 1 | (see 'shiftlab solve --help')
          solve --variant | Missing required parameter
          solve | --text is missing
          solve --text ab --pattern a | --prime is missing
          solve --variant 31 | there is no variant 31; they run from 1 to 30
          solve --variant 4294967297 | there is no variant 4294967297
          solve --variant one | --variant: "one" is not a whole number
          solve --variant 1 --radix 16 | --variant cannot go with
          solve --text ab --pattern= --prime 7 | the pattern is empty
          solve --text ab --pattern abc --prime 7 | (m = 3) is longer than the text (n = 2)
          solve --text ab --pattern a --prime 9 | q = 9 is not a prime
          solve --text ab --pattern a --prime 2147483659 | must be below 2^31
          solve --text ab --pattern a --prime 7 --radix 1 | must be from 2 to 65536
          solve --text abc --pattern a --prime 7 --radix 2 | use a radix of at least 3
          solve --text ab --pattern a --prime 7 --coding a=1 | no digit for "b"
          solve --text ab --pattern a --prime 7 --coding a=1,b=10 | "b" must be from 0 to 9
          solve --text ab --pattern a --prime 7 --coding a=1,b=1 | "a" and "b" the same digit
          solve --text ab --pattern a --prime 7 --coding a=1,a=2 | names the letter "a" twice
          solve --text ab --pattern a --prime 7 --coding a=1,b:2 | such as a=2,b=3, not "b:2"
          check | 'FILE'
          check no-such.jsonl | cannot read no-such.jsonl: there is no such file
          check . | it is a folder
          """)
  void aBadArgumentGivesOneLineThatNamesTheCause(String args, String cause) {
    CommandRun.of(args.split(" ")).assertFailedWith(cause);
  }

  @Test
  void aLineBreakInAnArgumentDoesNotSplitTheMessage() {
    CommandRun.of("check", "two\nlines").assertFailedWith("two lines");
  }

  @ParameterizedTest
  @CsvSource({"a\uFFFD\uFFFD, a", "aaa, \uFFFD"})
  void lettersThatTheLocaleDamagedAreRefused(String text, String pattern) {
    CommandRun.of("solve", "--text", text, "--pattern", pattern, "--prime", "7")
        .assertFailedWith("letters that could not be decoded");
  }

  @ParameterizedTest
  @CsvSource({"їжак", "café", "що?"})
  void lettersBeyondAsciiAreSolved(String text) {
    assertThat(CommandRun.of("solve", "--text", text, "--pattern", "a", "--prime", "7").out())
        .contains("T = " + text);
  }

  @Test
  void outputThatCannotBeWrittenIsAFailure() throws IOException {
    OutputStream closed = OutputStream.nullOutputStream();
    closed.close();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal = CommandRun.terminal(InputStream.nullInputStream(), closed, err);
    assertThat(Main.run(terminal, "solve", "--variant", "1")).isEqualTo(2);
    assertThat(err.toString(UTF_8)).contains("cannot write the output");
  }
}
