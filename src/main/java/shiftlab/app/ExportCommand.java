package shiftlab.app;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.io.function.IOConsumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import shiftlab.assignment.Assignment;
import shiftlab.db.PrivateFile;
import shiftlab.export.Export;
import shiftlab.export.ExportFormat;
import shiftlab.export.MoodleKey;
import shiftlab.export.Ungraded;
import shiftlab.grade.Grade;
import shiftlab.http.Language;
import shiftlab.http.Messages;

/** Writes an assignment's grades to a file. */
@Command(
    name = "export",
    description = "Write an assignment's grades to a file. It works while the server runs.")
final class ExportCommand extends TerminalCommand {
  private static final String FORMATS = "xlsx, csv, csv-excel, moodle, canvas or json";

  @Mixin private DataOption data = new DataOption();

  @Option(names = "--format", required = true, paramLabel = "FORMAT", description = FORMATS + ".")
  private String format = "";

  @Option(
      names = "--output",
      required = true,
      paramLabel = "FILE",
      description = "The file to write, for its owner alone to read. One that exists is replaced.")
  private Path output = Path.of("");

  @Option(
      names = "--assignment",
      paramLabel = "ID",
      description = "The number in the assignment's address. Not needed if there is only one.")
  private @Nullable Integer assignmentId;

  @Option(names = "--group", paramLabel = "NAME", description = "Only this group.")
  private String group = "";

  @Option(
      names = "--lang",
      paramLabel = "en|uk",
      description = "The language of xlsx and csv-excel. Default: ${DEFAULT-VALUE}.")
  private String language = "en";

  @Option(
      names = "--key",
      paramLabel = "email|id",
      description = "What Moodle is to match students by. Default: whichever more of them have.")
  private @Nullable String key;

  @Option(
      names = "--ungraded",
      paramLabel = "omit|blank",
      description =
          "Whether moodle and canvas leave out students whose grade is missing or incomplete, or"
              + " write a blank, which erases a grade on import. Default: omit.")
  private @Nullable String ungraded;

  @Override
  public void run() {
    ExportFormat chosen =
        choice("--format", format, FORMATS, id -> ExportFormat.byId(id.toLowerCase(Locale.ROOT)));
    Ungraded blanks = ungraded(chosen);
    try (Wiring wiring = data.openExisting()) {
      Assignment assignment = assignment(wiring);
      Export export = wiring.export();
      Export.Scope scope = new Export.Scope(assignment, group(wiring, assignment));
      Messages messages =
          Messages.in(
              choice(
                  "--lang", language, "en or uk", id -> Messages.constantOf(Language.class, id)));
      MoodleKey moodleKey =
          key == null
              ? MoodleKey.bestFor(export.students(scope))
              : choice("--key", key, "email or id", MoodleKey::byId);
      write(out -> export.write(scope, chosen, moodleKey, blanks, messages, out));
      List<Grade> grades = export.grades(scope);
      List<Grade> written =
          chosen.isImported() ? nameGaps(grades, chosen, moodleKey, blanks) : grades;
      long incomplete = written.stream().filter(Grade::incomplete).count();
      if (incomplete > 0 && !chosen.isImported()) {
        warn("incomplete grades, written with the points so far and their status: " + incomplete);
      }
      println("Wrote " + output + ". Students: " + written.size() + ".");
      if (chosen == ExportFormat.MOODLE) {
        println("In Moodle, identify users by the column \"" + moodleKey.heading() + "\".");
      }
    }
  }

  /** Names those whose grade the file does not give, and returns those who have a row in it. */
  private List<Grade> nameGaps(
      List<Grade> grades, ExportFormat chosen, MoodleKey moodleKey, Ungraded blanks) {
    List<Grade> written = new ArrayList<>();
    for (Grade grade : grades) {
      String name = grade.student().name();
      if (chosen == ExportFormat.MOODLE && !moodleKey.matches(grade.student())) {
        warn("left out, with no usable \"" + moodleKey.heading() + "\": " + name);
        continue;
      }
      if (Ungraded.finalPoints(grade) == null) {
        warn(
            (blanks.keeps(grade) ? "written as a blank" : "left out")
                + (grade.incomplete() ? ", with an incomplete grade: " : ", with no grade: ")
                + name);
      }
      if (blanks.keeps(grade)) {
        written.add(grade);
      }
    }
    return written;
  }

  private Ungraded ungraded(ExportFormat chosen) {
    if (ungraded == null) {
      return Ungraded.OMIT;
    }
    Ungraded blanks = choice("--ungraded", ungraded, "omit or blank", Ungraded::byId);
    if (blanks == Ungraded.OMIT && !chosen.isImported()) {
      throw new CommandFailure("--ungraded omit is for moodle and canvas, not " + chosen.id());
    }
    return blanks;
  }

  private void write(IOConsumer<OutputStream> content) {
    try {
      for (Path stored : data.folder().databaseFiles()) {
        if (Files.exists(output) && Files.exists(stored) && Files.isSameFile(output, stored)) {
          throw new CommandFailure(output + " is the database itself. Choose another --output.");
        }
      }
      try (OutputStream out = new BufferedOutputStream(PrivateFile.write(output))) {
        content.accept(out);
      }
    } catch (NoSuchFileException e) {
      throw new CommandFailure("cannot write " + output + ": its folder does not exist");
    } catch (AccessDeniedException e) {
      throw new CommandFailure("cannot write " + output + ": permission denied");
    } catch (IOException e) {
      throw new CommandFailure("cannot write " + output + ": " + e.getMessage());
    }
  }

  private Assignment assignment(Wiring wiring) {
    Collection<Assignment> all = wiring.assignments().all();
    if (all.isEmpty()) {
      throw new CommandFailure("there is no assignment in " + data.folder().path());
    }
    if (assignmentId == null && all.size() == 1) {
      return all.iterator().next();
    }
    String problem =
        assignmentId == null
            ? "there are several assignments"
            : "there is no assignment " + assignmentId;
    String choices =
        all.stream()
            .map(each -> each.id() + " (" + each.course().title() + ", " + each.title() + ")")
            .collect(Collectors.joining("; "));
    return Optional.ofNullable(assignmentId)
        .flatMap(wiring.assignments()::find)
        .filter(all::contains)
        .orElseThrow(() -> new CommandFailure(problem + ". Give --assignment one of: " + choices));
  }

  private String group(Wiring wiring, Assignment assignment) {
    List<String> groups = wiring.grades().groups(assignment);
    if (!group.isEmpty() && !groups.contains(group)) {
      throw new CommandFailure(
          "there is no group "
              + group
              + ". The course has "
              + (groups.isEmpty() ? "no groups" : String.join(", ", groups))
              + ".");
    }
    return group;
  }
}
