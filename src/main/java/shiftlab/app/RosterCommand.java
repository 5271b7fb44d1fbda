package shiftlab.app;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Parameters;
import shiftlab.http.Language;
import shiftlab.http.Messages;
import shiftlab.roster.TableWording;
import shiftlab.roster.list.Roster;
import shiftlab.roster.list.RosterList;
import shiftlab.roster.list.RosterReading;
import shiftlab.table.TableException;
import shiftlab.table.TableReader;

/** The {@code roster} commands. */
@Command(
    name = "roster",
    description = "Work with lists of students.",
    subcommands = RosterCommand.Check.class)
final class RosterCommand {

  /** Shows what the import page would read, without a course to import it into. */
  @Command(
      name = "check",
      description = {
        "Read a roster (XLSX, XLS, ODS, DOCX, CSV or a plain list) and print its students as JSON.",
        "Notes of what was left out go to stderr. So do problems, with exit status 2."
      })
  static final class Check extends TerminalCommand implements Callable<Integer> {
    private static final String STANDARD_INPUT = "-";
    private static final Messages ENGLISH = Messages.in(Language.EN);

    @Parameters(paramLabel = "FILE", description = "The roster, or - for standard input.")
    private String file = STANDARD_INPUT;

    @Override
    public Integer call() {
      RosterReading reading = RosterReading.of(lists(), false);
      TableWording wording = new TableWording(ENGLISH);
      List<String> notes = wording.notes(reading);
      List<String> problems = wording.problems(reading);
      notes.forEach(this::report);
      // A clean list has headings too, and keeps stderr empty.
      if (!notes.isEmpty()) {
        wording.headings(reading).forEach(this::report);
      }
      problems.forEach(this::report);
      if (!problems.isEmpty()) {
        return ExitCode.USAGE;
      }
      println(
          reading.entries().stream()
              .map(Check::json)
              .collect(Collectors.joining(",\n  ", "[\n  ", "\n]")));
      return ExitCode.OK;
    }

    private void report(String line) {
      warn(line.replaceFirst("^Row(?=s? \\d)", "row"));
    }

    private List<RosterList> lists() {
      try (InputStream in =
          file.equals(STANDARD_INPUT) ? terminal().in() : Files.newInputStream(Path.of(file))) {
        return RosterList.in(TableReader.readAll(in.readNBytes(TableReader.MAX_FILE_BYTES + 1)));
      } catch (NoSuchFileException e) {
        throw cannotRead("there is no such file");
      } catch (AccessDeniedException e) {
        throw cannotRead("permission denied");
      } catch (IOException | InvalidPathException e) {
        throw cannotRead(e.getMessage());
      } catch (TableException e) {
        throw cannotRead(ENGLISH.about("table.refused", e.reason(), e.details().toArray()));
      }
    }

    private CommandFailure cannotRead(@Nullable String cause) {
      String source = file.equals(STANDARD_INPUT) ? "standard input" : file;
      return new CommandFailure("cannot read " + source + ": " + cause);
    }

    private static String json(Roster.Entry entry) {
      return JsonNodeFactory.instance
          .objectNode()
          .put("name", entry.name())
          .put("group", orNull(entry.group()))
          .put("number", entry.number())
          .put("email", orNull(entry.email()))
          .put("id", orNull(entry.id()))
          .toString();
    }

    private static @Nullable String orNull(String text) {
      return text.isEmpty() ? null : text;
    }
  }
}
