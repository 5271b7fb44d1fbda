package shiftlab.app;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import shiftlab.roster.list.Roster;
import shiftlab.roster.list.RosterList;
import shiftlab.roster.list.RosterReading;
import shiftlab.roster.list.RosterWording;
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
  static final class Check extends TerminalCommand {

    @Parameters(paramLabel = "FILE", description = "The roster, or - for standard input.")
    private String file = InputFile.STANDARD_INPUT;

    @Override
    public void run() {
      RosterReading reading = RosterReading.of(lists(), false);
      RosterWording wording = new RosterWording(ENGLISH);
      List<String> notes = wording.notes(reading);
      // Every list has headings, so alone they are not worth a line on stderr.
      if (!notes.isEmpty()) {
        notes.forEach(note -> warn(uncapitalised(note)));
        wording.headings(reading).forEach(note -> warn(uncapitalised(note)));
      }
      failOn(wording.problems(reading).stream().map(Check::uncapitalised).toList());
      println(
          reading.entries().stream()
              .map(Check::json)
              .collect(Collectors.joining(",\n  ", "[\n  ", "\n]")));
    }

    private static String uncapitalised(String line) {
      return line.replaceFirst("^Row(?=s? \\d)", "row");
    }

    private List<RosterList> lists() {
      InputFile input = input(file);
      try {
        return RosterList.in(TableReader.read(input.read(TableReader.MAX_FILE_BYTES)));
      } catch (TableException e) {
        throw input.cannotRead(e.message(ENGLISH));
      }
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
