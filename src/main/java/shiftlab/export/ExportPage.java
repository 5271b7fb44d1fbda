package shiftlab.export;

import io.javalin.http.HttpStatus;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Student;
import shiftlab.account.StudentFilter;
import shiftlab.assignment.AssignmentGuards;
import shiftlab.assignment.Teaching;
import shiftlab.form.Field;
import shiftlab.grade.Grade;
import shiftlab.http.Form;
import shiftlab.http.Messages;
import shiftlab.http.Page;
import shiftlab.http.Refusal;
import shiftlab.http.Route;
import shiftlab.http.Routes;
import shiftlab.http.Spool;
import shiftlab.http.Visit;

/** One form whose buttons send the files, each for the group that is chosen in it. */
record ExportPage(Export export) {
  private static final int MAX_NAMED = 300;

  /**
   * {@code whose} names the group that the counts and names are of. {@code open} is the format
   * whose steps are unfolded, and {@code held} says that its file was held back.
   */
  private record View(
      Teaching at,
      StudentFilter filter,
      String whose,
      String open,
      boolean held,
      int students,
      BigDecimal points,
      List<Field.Choice> choices,
      Named ungraded,
      Named incomplete,
      Moodle moodle,
      List<String> others,
      boolean sources) {}

  private record Named(List<Group> groups, int count, int more) {}

  private record Group(String name, List<Student> students) {}

  /** The other key is offered only if it reaches someone whom this one leaves out. */
  private record Moodle(
      String key, String heading, Named leftOut, @Nullable String otherLink, String otherHeading) {}

  List<Route> routes(AssignmentGuards guards) {
    String assignment = "/assignments/{assignment}";
    return new Routes()
        .get(assignment + "/export", guards.teaching(this::show))
        .get(assignment + "/export/{format}", guards.teaching(this::download))
        .get(assignment + "/sources", guards.teaching(this::sources))
        .list();
  }

  private void show(Visit visit, Teaching at) {
    visit.awaitTurnForHeavyWork();
    Messages messages = visit.messages();
    List<String> groups = export.grades().groups(at.assignment());
    String group = group(visit, groups);
    List<Grade> grades = export.grades(new Export.Scope(at.assignment(), group));
    Ungraded chosen = ungraded(visit);
    StudentFilter filter = StudentFilter.of(visit.query(), groups);
    View view =
        new View(
            at,
            filter,
            group.isEmpty() ? messages.get("course.all-groups") : group,
            visit.query().text("open"),
            visit.query().has("held"),
            grades.size(),
            at.assignment().grading().points(),
            Stream.of(Ungraded.values())
                .map(
                    choice ->
                        new Field.Choice(
                            Messages.idOf(choice),
                            messages.about("export.ungraded", choice),
                            choice == chosen))
                .toList(),
            named(whose(grades, grade -> grade.share() == null && !grade.incomplete()), messages),
            named(whose(grades, Grade::incomplete), messages),
            moodle(visit, filter, chosen, grades.stream().map(Grade::student).toList()),
            Stream.of(ExportFormat.CSV_EXCEL, ExportFormat.CSV, ExportFormat.JSON)
                .map(ExportFormat::id)
                .toList(),
            export.hasSources(at.assignment()));
    visit.show(
        Page.of("export/export", messages.get("export.title"), view).under(at.trail(messages)));
  }

  private void download(Visit visit, Teaching at) {
    ExportFormat format =
        ExportFormat.byId(visit.pathText("format")).orElseThrow(Refusal::notFound);
    List<String> groups = export.grades().groups(at.assignment());
    Export.Scope scope = new Export.Scope(at.assignment(), group(visit, groups));
    Ungraded ungraded = ungraded(visit);
    visit.awaitTurnForHeavyWork();
    MoodleKey key =
        format == ExportFormat.MOODLE ? key(visit, export.students(scope)) : MoodleKey.EMAIL;
    if (format.isImported() && namedOthers(visit.query()) && hasGaps(scope, format, key)) {
      String query = StudentFilter.of(visit.query(), groups).query(state(format, ungraded));
      visit.redirect(at.path() + "/export" + query + "&held");
      return;
    }
    visit.download(
        format.fileName(at.assignment().title(), scope.group()),
        format.contentType(),
        Spool.of(out -> export.write(scope, format, key, ungraded, visit.messages(), out)));
  }

  /** The programs as a ZIP, where the assignment asks for any. */
  private void sources(Visit visit, Teaching at) {
    if (!export.hasSources(at.assignment())) {
      throw Refusal.notFound();
    }
    String group = group(visit, export.grades().groups(at.assignment()));

    visit.awaitTurnForHeavyWork();
    visit.download(
        ExportFormat.stem(at.assignment().title(), group) + "-sources.zip",
        "application/zip",
        Spool.of(out -> export.writeSources(new Export.Scope(at.assignment(), group), out)));
  }

  /** The query's group, which must be one of these, or empty for all. */
  static String group(Visit visit, List<String> groups) {
    String group = visit.query().text("group");
    if (!group.isEmpty() && !groups.contains(group)) {
      throw new Refusal(HttpStatus.NOT_FOUND, "export.no-group", group);
    }
    return group;
  }

  /** Without scripts, the page goes on naming one group's students after another is chosen. */
  private static boolean namedOthers(Form query) {
    return !query.text("named").isEmpty() && !query.text("named").equals(query.text("group"));
  }

  private boolean hasGaps(Export.Scope scope, ExportFormat format, MoodleKey key) {
    return export.grades(scope).stream()
        .anyMatch(
            grade ->
                Ungraded.finalPoints(grade) == null
                    || (format == ExportFormat.MOODLE && !key.matches(grade.student())));
  }

  private static List<Map.Entry<String, String>> state(ExportFormat open, Ungraded ungraded) {
    return List.of(Map.entry("open", open.id()), Map.entry("ungraded", Messages.idOf(ungraded)));
  }

  private static Ungraded ungraded(Visit visit) {
    String asked = visit.query().text("ungraded");
    return asked.isEmpty()
        ? Ungraded.OMIT
        : Ungraded.byId(asked)
            .orElseThrow(() -> new Refusal(HttpStatus.BAD_REQUEST, "export.ungraded.bad", asked));
  }

  private static MoodleKey key(Visit visit, List<Student> students) {
    return MoodleKey.byId(visit.query().text("key")).orElseGet(() -> MoodleKey.bestFor(students));
  }

  private static Moodle moodle(
      Visit visit, StudentFilter filter, Ungraded ungraded, List<Student> students) {
    MoodleKey key = key(visit, students);
    MoodleKey other = key == MoodleKey.EMAIL ? MoodleKey.ID : MoodleKey.EMAIL;
    List<Student> leftOut = key.leftOut(students);
    return new Moodle(
        Messages.idOf(key),
        key.heading(),
        named(leftOut, visit.messages()),
        leftOut.stream().anyMatch(other::matches)
            ? filter.query(state(ExportFormat.MOODLE, ungraded)) + "&key=" + Messages.idOf(other)
            : null,
        other.heading());
  }

  private static List<Student> whose(List<Grade> grades, Predicate<Grade> kind) {
    return grades.stream().filter(kind).map(Grade::student).toList();
  }

  private static Named named(List<Student> students, Messages messages) {
    List<Group> groups =
        students.stream()
            .limit(MAX_NAMED)
            .collect(Collectors.groupingBy(Student::group, LinkedHashMap::new, Collectors.toList()))
            .entrySet()
            .stream()
            .map(group -> new Group(nameOf(group.getKey(), messages), group.getValue()))
            .toList();
    return new Named(groups, students.size(), Math.max(0, students.size() - MAX_NAMED));
  }

  static String nameOf(String group, Messages messages) {
    return group.isEmpty() ? messages.get("course.no-group") : group;
  }
}
