package shiftlab.app;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProblemCommandTest {
  private static CommandRun solve(String id, String lines) {
    return CommandRun.withInput(lines.replace('/', '\n').getBytes(UTF_8), "problem", "solve", id);
  }

  @ParameterizedTest
  @CsvSource({
    "bracelet, abcd/dabc, 4",
    "bracelet, ScoobyDoobyDoo/Doo/, 7",
    "bracelet, коло/око, 4",
    "bracelet, abcd/A, -1",
    "signature, wvenusz/venus, da",
    "signature, wvenusz/mars, *",
    "passwords, AlphaBetaGamma/10/Alpha/Beta/Gamma/Delta/aBe/aGa/alpha/beta/gamma/delta, 5",
    "passwords, AlphaBetaGamma/10/Alpha Beta Gamma Delta aBe aGa alpha beta gamma delta, 5",
    "passwords, open the door/2/n t/the  door, 1",
    "kmp, abababa/aba, 0 2 4 | 0 0 1"
  })
  void oneCaseGivesItsAnswer(String id, String lines, String answer) {
    assertThat(solve(id, lines)).isEqualTo(new CommandRun(0, answer + System.lineSeparator(), ""));
  }

  @Test
  void aDesertFromPowerShellIsRead() {
    String input =
        "3 2\r\n\r\n"
            + ("#" + ".".repeat(31) + " \r\n").repeat(2)
            + ("#" + ".".repeat(254) + "\r\n").repeat(3);
    assertThat(CommandRun.withInput(input.getBytes(UTF_16), "problem", "solve", "desert").out())
        .isEqualToIgnoringNewLines("2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "oasis|a|there is no problem 'oasis'; use bracelet",
        "bracelet|abcd|line 2: the input ends where the word should be",
        "bracelet|ab//abc|line 3: the word has length 3; it must be from 1 to 2",
        "bracelet|ab/a/b|line 3: the case is over",
        "signature|wVenusz/venus|line 1: the message may not contain 'V' (U+0056, character 2)",
        "signature|aaaa/aa|the signature occurs 3 times",
        "passwords|abc/many|line 2: K must be one whole number",
        "passwords|abc/99999999999|K is too large; it must be from 0 to 1000",
        "passwords|abc/3/a/b|K is 3, but the number of words is 2",
        "desert|3|N and K must be whole numbers on one line",
        "desert|3 3|K is 3; it must be 2",
        "desert|3 2/#.|line 2: a row of the small picture has length 2; it must be 32"
      })
  void aBadCaseGetsOneLineThatNamesTheCause(String id, String lines, String cause) {
    solve(id, lines).assertFailedWith(cause);
  }

  @Test
  void binaryOrEndlessInputAndAMissingSubcommandAreRefused() {
    solve("desert", "\0\1\2\3").assertFailedWith("binary");
    solve("desert", ".".repeat(5_000_000)).assertFailedWith("larger than 4 MB");
    CommandRun.of("problem").assertFailedWith("subcommand");
  }
}
