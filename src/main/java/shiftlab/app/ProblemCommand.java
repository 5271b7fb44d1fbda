package shiftlab.app;

import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import shiftlab.problem.Exercise;
import shiftlab.problem.InvalidCaseException;
import shiftlab.table.FileText;

/** The {@code problem} commands. */
@Command(
    name = "problem",
    description = "Work with the programming problems.",
    subcommands = ProblemCommand.Solve.class)
final class ProblemCommand {

  @Command(name = "solve", description = "Read one case from standard input and print its answer.")
  static final class Solve extends TerminalCommand {
    private static final int MAX_BYTES = 4 * 1024 * 1024;
    private static final String IDS = "bracelet, signature, passwords, desert, rabin-karp or kmp";

    @Parameters(paramLabel = "ID", description = IDS + ".")
    private String id = "";

    @Override
    public void run() {
      Exercise exercise =
          Exercise.byId(id)
              .orElseThrow(
                  () -> new CommandFailure("there is no problem '" + id + "'; use " + IDS));
      try {
        println(exercise.solve(text()));
      } catch (InvalidCaseException e) {
        throw new CommandFailure(e.getMessage());
      }
    }

    private String text() {
      InputFile input = input(InputFile.STANDARD_INPUT);
      byte[] bytes = input.read(MAX_BYTES);
      if (bytes.length > MAX_BYTES) {
        throw new CommandFailure("standard input is larger than 4 MB");
      }
      String text = FileText.of(bytes);
      if (FileText.isBinary(text)) {
        throw input.cannotRead("this is binary data, not text");
      }
      return text;
    }
  }
}
