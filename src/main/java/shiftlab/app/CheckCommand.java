package shiftlab.app;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.io.IOException;
import java.io.InputStream;
import java.io.LineNumberReader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import shiftlab.http.Messages;
import shiftlab.json.BadInputException;
import shiftlab.json.MarksJson;
import shiftlab.json.SheetJsonReader;
import shiftlab.marking.Marks;
import shiftlab.marking.Scheme;
import shiftlab.marking.cost.Assessment;
import shiftlab.marking.cost.Marking;
import shiftlab.table.FileText;
import shiftlab.variant.VariantSet;

/**
 * The {@code check} command. It marks sheets line by line as they arrive, and goes on after a bad
 * line.
 */
@Command(
    name = "check",
    description = {
      "Mark sheets given as JSON Lines and print a line of marks for each.",
      "A line holds \"task\" and \"sheet\"; 'solve --variant 1 --json' prints one.",
      "An unreadable line gives {\"error\": …} and, in the end, exit status 2."
    })
final class CheckCommand extends TerminalCommand {
  @Parameters(paramLabel = "FILE", description = "The sheets, or - for standard input.")
  private String file = InputFile.STANDARD_INPUT;

  @Option(
      names = "--marking",
      paramLabel = "method|cells",
      description = "Charge each mistake once, or each wrong cell. Default: ${DEFAULT-VALUE}.")
  private String marking = Marking.METHOD.id();

  @Mixin private NotationOptions notation = new NotationOptions();

  @Override
  public void run() {
    Marking chosen =
        choice(
            "--marking", marking, "method or cells", id -> Messages.constantOf(Marking.class, id));
    SheetJsonReader reader = new SheetJsonReader(VariantSet.handout(), notation.notation());
    InputFile input = input(file);
    try (InputStream in = input.open()) {
      markAll(new LineNumberReader(FileText.reader(in)), input, reader, chosen);
    } catch (IOException e) {
      throw input.cannotRead(e.getMessage());
    }
  }

  private void markAll(LineNumberReader in, InputFile input, SheetJsonReader reader, Marking chosen)
      throws IOException {
    long number = 0;
    long sheets = 0;
    long refused = 0;
    for (String line = readLine(in); line != null; line = readLine(in)) {
      if (++number == 1 && FileText.isBinary(line)) {
        throw input.cannotRead("this is binary data, not text");
      }
      if (line.isBlank() && line.length() <= SheetJsonReader.MAX_LINE_LENGTH) {
        continue;
      }
      sheets++;
      try {
        println(MarksJson.of(Assessment.of(Marks.of(reader.read(line)), Scheme.DEFAULT, chosen)));
      } catch (BadInputException e) {
        println(
            JsonNodeFactory.instance
                .objectNode()
                .put("error", "line " + number + ": " + e.getMessage()));
        refused++;
      }
      terminal().flush();
    }
    if (refused > 0) {
      throw new CommandFailure(
          "unreadable lines: %s of %s; see \"error\" in the output".formatted(refused, sheets));
    }
    if (sheets == 0) {
      warn(input.name() + " holds no sheets");
    }
  }

  /**
   * The next line, or null at the end. A line that is too long is cut just past the limit, so that
   * it cannot fill the memory. This kind of reader gives every line end as a line feed.
   */
  private static @Nullable String readLine(LineNumberReader in) throws IOException {
    StringBuilder line = new StringBuilder();
    for (int next = in.read(); next != '\n'; next = in.read()) {
      if (next < 0) {
        return line.isEmpty() ? null : line.toString();
      }
      if (line.length() <= SheetJsonReader.MAX_LINE_LENGTH) {
        line.append((char) next);
      }
    }
    return line.toString();
  }
}
