package shiftlab.web.export;

import io.javalin.http.HttpStatus;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import shiftlab.course.Lab;
import shiftlab.course.grade.Grade;
import shiftlab.course.people.Student;
import shiftlab.web.access.Teaching;
import shiftlab.web.course.StudentFilter;
import shiftlab.web.page.Messages;
import shiftlab.web.page.Page;
import shiftlab.web.page.Refusal;
import shiftlab.web.page.Visit;

/** Offers the formats for {@code ?group=}, and sends the files. */
public record ExportPage(Lab lab) {
  private static final int MAX_NAMED = 300;

  private record View(
      Teaching at,
      StudentFilter filter,
      int students,
      long blank,
      long incomplete,
      List<Offer> offers,
      Moodle moodle) {}

  private record Offer(String format, String name, String about) {}

  /** The other key is offered only if it reaches someone whom this one leaves out. */
  private record Moodle(
      String key,
      String heading,
      List<Student> leftOut,
      int count,
      int more,
      @Nullable String otherLink,
      String otherHeading) {}

  public void show(Visit visit, Teaching at) {
    visit.awaitTurnForHeavyWork();
    Messages messages = visit.messages();
    List<String> groups = lab.grades().groups(at.assignment());
    List<Grade> grades = asked(visit, at, groups).grades();
    View view =
        new View(
            at,
            StudentFilter.of(visit.query(), groups),
            grades.size(),
            grades.stream().filter(grade -> grade.share() == null).count(),
            grades.stream().filter(Grade::incomplete).count(),
            Arrays.stream(ExportFormat.values())
                .map(
                    format ->
                        new Offer(
                            format.id(),
                            messages.about("export.format", format),
                            messages.about("export.about", format)))
                .toList(),
            moodle(visit, grades.stream().map(Grade::student).toList()));
    visit.show(
        Page.of("gradebook/export", messages.get("export.title"), view).under(at.trail(messages)));
  }

  public void download(Visit visit, Teaching at) {
    ExportFormat format =
        ExportFormat.byId(visit.pathText("format")).orElseThrow(Refusal::notFound);
    Export export = asked(visit, at, lab.grades().groups(at.assignment()));
    visit.awaitTurnForHeavyWork();
    MoodleKey key = format == ExportFormat.MOODLE ? key(visit, export.students()) : MoodleKey.EMAIL;
    visit.download(
        export.fileName(format),
        format.contentType(),
        Spool.of(out -> export.write(format, key, out)));
  }

  private Export asked(Visit visit, Teaching at, List<String> groups) {
    String group = visit.query().text("group");
    if (!group.isEmpty() && !groups.contains(group)) {
      throw new Refusal(HttpStatus.NOT_FOUND, "export.no-group", group);
    }
    return new Export(lab, at.assignment(), group, visit.messages());
  }

  private static MoodleKey key(Visit visit, List<Student> students) {
    return MoodleKey.byId(visit.query().text("key")).orElseGet(() -> MoodleKey.bestFor(students));
  }

  private static Moodle moodle(Visit visit, List<Student> students) {
    MoodleKey key = key(visit, students);
    MoodleKey other = key == MoodleKey.EMAIL ? MoodleKey.ID : MoodleKey.EMAIL;
    List<Student> leftOut = key.leftOut(students);
    int named = Math.min(MAX_NAMED, leftOut.size());
    return new Moodle(
        Messages.idOf(key),
        key.heading(),
        leftOut.subList(0, named),
        leftOut.size(),
        leftOut.size() - named,
        leftOut.stream().anyMatch(other::matches)
            ? visit.query().linkWith("key", Messages.idOf(other))
            : null,
        other.heading());
  }
}
