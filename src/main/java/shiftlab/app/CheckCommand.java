package shiftlab.app;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import shiftlab.json.BadInputException;
import shiftlab.json.MarksJson;
import shiftlab.json.SheetJsonReader;
import shiftlab.marking.Marks;
import shiftlab.marking.Scheme;
import shiftlab.marking.Sheet;
import shiftlab.marking.cost.Assessment;
import shiftlab.marking.cost.Marking;
import shiftlab.table.TextDecoder;
import shiftlab.table.TextLines;
import shiftlab.variant.VariantSet;

/** Marks JSON Lines as they arrive, so that one bad line costs no other sheet its marks. */
@Command(
    name = "check",
    description = {
      "Mark sheets given as JSON Lines and print a line of marks for each.",
      "A line holds \"task\" and \"sheet\"; 'solve --variant 1 --json' prints one.",
      "An unreadable line gives {\"error\": …} and, in the end, exit status 2."
    })
final class CheckCommand extends TerminalCommand implements Runnable {
  static final int MAX_LINE_BYTES = 8 * 1024 * 1024;

  private static final String STANDARD_INPUT = "-";

  @Parameters(paramLabel = "FILE", description = "The sheets, or - for standard input.")
  private String file = STANDARD_INPUT;

  @Option(
      names = "--marking",
      paramLabel = "method|cells",
      description = "Charge each mistake once, or each wrong cell. Default: ${DEFAULT-VALUE}.")
  private String marking = Marking.METHOD.id();

  @Override
  public void run() {
    Marking chosen =
        Arrays.stream(Marking.values())
            .filter(known -> known.id().equals(marking))
            .findFirst()
            .orElseThrow(
                () -> new CommandFailure("--marking must be method or cells, not " + marking));
    try (InputStream in = open()) {
      markAll(TextDecoder.lines(in, MAX_LINE_BYTES), chosen);
    } catch (NoSuchFileException e) {
      throw cannotRead("there is no such file");
    } catch (AccessDeniedException e) {
      throw cannotRead("permission denied");
    } catch (IOException | InvalidPathException | BadInputException e) {
      throw cannotRead(e.getMessage());
    }
  }

  private InputStream open() throws IOException {
    if (file.equals(STANDARD_INPUT)) {
      return terminal().in();
    }
    if (Files.isDirectory(Path.of(file))) {
      throw cannotRead("it is a folder");
    }
    return Files.newInputStream(Path.of(file));
  }

  private void markAll(TextLines lines, Marking chosen) throws IOException {
    SheetJsonReader reader = new SheetJsonReader(VariantSet.handout());
    long marked = 0;
    long refused = 0;
    while (lines.advance()) {
      try {
        String line = lines.text();
        if (!line.isBlank()) {
          println(mark(reader.read(line), chosen));
          marked++;
        }
      } catch (BadInputException e) {
        String error = "line " + lines.number() + ": " + e.getMessage();
        println(JsonNodeFactory.instance.objectNode().put("error", error));
        refused++;
      }
      terminal().flush();
    }
    if (refused > 0) {
      throw new CommandFailure(
          "unreadable lines: %s of %s; see \"error\" in the output"
              .formatted(refused, marked + refused));
    }
    if (marked == 0) {
      warn(source() + " holds no sheets");
    }
  }

  private static JsonNode mark(Sheet sheet, Marking marking) {
    return MarksJson.of(Assessment.of(Marks.of(sheet), Scheme.DEFAULT, marking));
  }

  private CommandFailure cannotRead(@Nullable String cause) {
    return new CommandFailure("cannot read " + source() + ": " + cause);
  }

  private String source() {
    return file.equals(STANDARD_INPUT) ? "standard input" : file;
  }
}
