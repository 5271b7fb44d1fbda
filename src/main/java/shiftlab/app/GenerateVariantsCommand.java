package shiftlab.app;

import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import shiftlab.json.UnreadableSetException;
import shiftlab.json.VariantSetJson;
import shiftlab.variant.GeneratorSettings;
import shiftlab.variant.ImpossibleSettingsException;
import shiftlab.variant.VariantGenerator;
import shiftlab.variant.VariantSet;

/** Prints a generated set. */
@Command(
    name = "generate",
    description = "Print a new set as JSON. The same seed and settings give the same set.",
    showDefaultValues = true,
    sortOptions = false)
final class GenerateVariantsCommand extends TerminalCommand {
  @Option(names = "--count", paramLabel = "N", description = "The number of variants.")
  private int count = GeneratorSettings.DEFAULT.count();

  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "A whole number. Without it one is drawn, and named on stderr.")
  private @Nullable Long seed;

  @Option(names = "--pattern-length", paramLabel = "M", description = "The letters in a pattern.")
  private int patternLength = GeneratorSettings.DEFAULT.patternLength();

  @Option(
      names = "--text-length",
      paramLabel = "N",
      description = "The letters in a text; by default 12 more than in a pattern.")
  private @Nullable Integer textLength;

  @Option(names = "--letters", paramLabel = "ABC", description = "A variant takes four of these.")
  private String letters = GeneratorSettings.DEFAULT.letters();

  @Option(names = "--primes", paramLabel = "Q", split = ",", description = "A variant takes one.")
  private List<Integer> primes = new ArrayList<>(GeneratorSettings.DEFAULT.primes());

  @Option(names = "--id", paramLabel = "ID", description = "The name of the set.")
  private String id = "generated";

  @Override
  public void run() {
    GeneratorSettings usual = GeneratorSettings.DEFAULT;
    int n =
        textLength == null
            ? patternLength + usual.textLength() - usual.patternLength()
            : textLength;
    long chosen = seed == null ? new SecureRandom().nextLong(Long.MAX_VALUE) : seed;
    try {
      GeneratorSettings settings = new GeneratorSettings(count, patternLength, n, letters, primes);
      VariantSet set = VariantGenerator.set(VariantSetJson.checkedId(id), settings, chosen);
      terminal().out().print(VariantSetJson.write(set));
    } catch (ImpossibleSettingsException | UnreadableSetException e) {
      throw new CommandFailure(e.getMessage());
    }
    if (seed == null) {
      warn("to get this set again, add --seed " + chosen);
    }
  }
}
