package shiftlab.app;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import shiftlab.json.BadInputException;
import shiftlab.json.SheetJson;
import shiftlab.json.TaskJson;
import shiftlab.marking.Sheet;
import shiftlab.marking.typed.TypedValues;
import shiftlab.marking.typed.UnreadableException;
import shiftlab.search.Coding;
import shiftlab.search.InvalidTaskException;
import shiftlab.search.NaiveRun;
import shiftlab.search.Notation;
import shiftlab.search.Solution;
import shiftlab.search.Task;
import shiftlab.variant.VariantSet;

/** Works one task through, for a reader or as a sheet for {@code check}. */
@Command(
    name = "solve",
    description = "Print the worked solution of a variant or of your own task.",
    sortOptions = false,
    customSynopsis = {
      "shiftlab solve (--variant N | --text T --pattern P --prime Q [--radix D])",
      "                      [--coding a=2,b=3] [--table KIND] [--first-index 0|1] [--json]"
    })
final class SolveCommand extends TerminalCommand {
  /** The letter is any one code point, even a comma, a space or an equals sign. */
  private static final Pattern CODING_PAIR =
      Pattern.compile("\\G *?(.) *=([^,]*)(?:,|\\z)", Pattern.DOTALL);

  @Option(names = "--variant", paramLabel = "N", description = "A variant of the handout.")
  private @Nullable String variant;

  @Option(names = "--text", paramLabel = "T", description = "The text, up to 10,000 letters.")
  private @Nullable String text;

  @Option(names = "--pattern", paramLabel = "P", description = "The pattern to look for.")
  private @Nullable String pattern;

  @Option(names = "--prime", paramLabel = "Q", description = "The modulus: a prime below 2^31.")
  private @Nullable String prime;

  @Option(names = "--radix", paramLabel = "D", description = "From 2 to 65,536. Default: 10.")
  private @Nullable String radix;

  @Option(
      names = "--coding",
      paramLabel = "a=2,b=3",
      description = "A digit for each letter. Default: 0, 1, 2… in code-point order.")
  private @Nullable String coding;

  @Mixin private NotationOptions options = new NotationOptions();

  @Option(names = "--json", description = "Print one line that 'check' can read.")
  private boolean json;

  @Override
  public void run() {
    Notation notation = options.notation();
    Solution solution = solve();
    if (json) {
      println(asJson(solution, notation));
    } else {
      new WorkedSolution(solution, notation, terminal().out()).print();
    }
  }

  private Solution solve() {
    try {
      Task task = task();
      return Solution.of(
          task, coding == null ? Coding.alphabetical(task) : Coding.of(task, digits(coding)));
    } catch (InvalidTaskException | BadInputException e) {
      throw new CommandFailure(e.getMessage());
    }
  }

  private Task task() throws BadInputException {
    if (variant != null) {
      if (Stream.of(text, pattern, prime, radix).anyMatch(Objects::nonNull)) {
        throw new CommandFailure("--variant cannot go with --text, --pattern, --prime or --radix");
      }
      return TaskJson.variant(VariantSet.handout(), number("--variant", variant));
    }
    return Task.of(
        required("--text", text),
        required("--pattern", pattern),
        number("--prime", required("--prime", prime)),
        radix == null ? BigInteger.valueOf(Task.DEFAULT_RADIX) : number("--radix", radix));
  }

  private static String required(String option, @Nullable String value) {
    if (value == null) {
      throw new CommandFailure(
          option + " is missing: give --variant, or all of --text, --pattern and --prime");
    }
    return value;
  }

  private static Map<String, BigInteger> digits(String coding) {
    Map<String, BigInteger> digits = new HashMap<>();
    Matcher pair = CODING_PAIR.matcher(coding);
    int end = 0;
    while (pair.find()) {
      String letter = pair.group(1);
      if (digits.put(letter, number("--coding " + letter, pair.group(2))) != null) {
        throw new CommandFailure("--coding names the letter \"" + letter + "\" twice");
      }
      end = pair.end();
    }
    if (!coding.substring(end).isBlank()) {
      throw new CommandFailure(
          "--coding takes pairs such as a=2,b=3, not \"" + coding.substring(end) + "\"");
    }
    return digits;
  }

  private static BigInteger number(String option, String typed) {
    try {
      return TypedValues.number(typed)
          .orElseThrow(() -> new CommandFailure(option + " needs a number"));
    } catch (UnreadableException e) {
      throw new CommandFailure(option + ": \"" + typed + "\" " + e.problem().english());
    }
  }

  private static ObjectNode asJson(Solution solution, Notation notation) {
    ObjectNode line = SheetJson.of(Sheet.solved(solution), notation);
    line.putObject("comparisons")
        .put("naive", NaiveRun.of(solution.task()).comparisons())
        .put("rabinKarp", solution.rabinKarp().comparisons())
        .put("kmp", solution.kmp().comparisons());
    return line;
  }
}
