package shiftlab.export;

import io.javalin.http.HttpStatus;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Student;
import shiftlab.account.StudentFilter;
import shiftlab.assignment.Teaching;
import shiftlab.grade.Grade;
import shiftlab.grade.Grades;
import shiftlab.http.Form;
import shiftlab.http.Messages;
import shiftlab.http.Page;
import shiftlab.http.Refusal;
import shiftlab.http.Spool;
import shiftlab.http.Visit;

/**
 * The page from which an assignment's grades are downloaded. It is one form with a choice of group,
 * and a button for each file.
 */
record ExportPage(Grades grades, Export export) {
  private static final int MAX_NAMED = 300;

  /**
   * {@code open} is the format whose steps are unfolded, and {@code held} says that its file was
   * held back until the page has been read.
   */
  record View(
      Teaching at,
      StudentFilter filter,
      List<Grade> grades,
      Ungraded chosen,
      MoodleKey key,
      String open,
      boolean held,
      boolean sources) {
    List<Ungraded> choices() {
      return List.of(Ungraded.values());
    }

    List<ExportFormat> otherFormats() {
      return List.of(ExportFormat.CSV_EXCEL, ExportFormat.CSV, ExportFormat.JSON);
    }

    NameList ungraded() {
      return named(grade -> grade.share() == null && !grade.incomplete());
    }

    NameList incomplete() {
      return named(Grade::incomplete);
    }

    /** Those whom Moodle could not match by the key. */
    NameList leftOut() {
      return named(grade -> !key.matches(grade.student()));
    }

    MoodleKey otherKey() {
      return key == MoodleKey.EMAIL ? MoodleKey.ID : MoodleKey.EMAIL;
    }

    /** The other key is offered only if it reaches someone whom this one leaves out. */
    @Nullable String otherKeyLink() {
      return leftOut().students().stream().anyMatch(otherKey()::matches)
          ? query(filter, ExportFormat.MOODLE, chosen) + "&key=" + Messages.idOf(otherKey())
          : null;
    }

    private NameList named(Predicate<Grade> test) {
      return new NameList(grades.stream().filter(test).map(Grade::student).toList());
    }
  }

  /** Students whom the page warns about. It names the first of them, by group. */
  record NameList(List<Student> students) {
    record Group(String name, List<Student> students) {}

    List<Group> groups() {
      return students.stream()
          .limit(MAX_NAMED)
          .collect(Collectors.groupingBy(Student::group, LinkedHashMap::new, Collectors.toList()))
          .entrySet()
          .stream()
          .map(group -> new Group(group.getKey(), group.getValue()))
          .toList();
    }

    int more() {
      return Math.max(0, students.size() - MAX_NAMED);
    }
  }

  void show(Visit visit, Teaching at) {
    visit.awaitTurnForHeavyWork();
    Messages messages = visit.messages();
    Form query = visit.query();
    List<String> groups = grades.groups(at.assignment());
    List<Grade> shown = export.grades(new Export.Scope(at.assignment(), group(visit, groups)));
    View view =
        new View(
            at,
            StudentFilter.of(query, groups),
            shown,
            ungraded(query),
            key(query, shown.stream().map(Grade::student).toList()),
            query.text("open"),
            query.has("held"),
            export.hasSources(at.assignment()));
    visit.show(
        Page.of("export/export", messages.get("export.title"), view).under(at.trail(messages)));
  }

  void download(Visit visit, Teaching at) {
    ExportFormat format =
        ExportFormat.byId(visit.pathText("format")).orElseThrow(Refusal::notFound);
    Form query = visit.query();
    Export.Scope scope = scope(visit, at);
    Ungraded ungraded = ungraded(query);
    visit.awaitTurnForHeavyWork();
    MoodleKey key =
        format == ExportFormat.MOODLE ? key(query, export.students(scope)) : MoodleKey.EMAIL;
    if (format.isImported() && warnedOfOtherGroup(query) && hasGaps(scope, format, key)) {
      visit.redirect(
          at.path()
              + "/export"
              + query(StudentFilter.of(query, List.of()), format, ungraded)
              + "&held");
      return;
    }
    visit.download(
        format.fileName(at.assignment().title(), scope.group()),
        format.contentType(),
        Spool.of(out -> export.write(scope, format, key, ungraded, visit.messages(), out)));
  }

  /** The programs as a ZIP, where the assignment asks for any. */
  void sources(Visit visit, Teaching at) {
    if (!export.hasSources(at.assignment())) {
      throw Refusal.notFound();
    }
    Export.Scope scope = scope(visit, at);
    visit.awaitTurnForHeavyWork();
    visit.download(
        ExportFormat.stem(at.assignment().title(), scope.group()) + "-sources.zip",
        "application/zip",
        Spool.of(out -> export.writeSources(scope, out)));
  }

  private Export.Scope scope(Visit visit, Teaching at) {
    return new Export.Scope(at.assignment(), group(visit, grades.groups(at.assignment())));
  }

  /** The query's group, which must be one of these, or empty for all. */
  static String group(Visit visit, List<String> groups) {
    String group = visit.query().text("group");
    if (!group.isEmpty() && !groups.contains(group)) {
      throw new Refusal(HttpStatus.NOT_FOUND, "export.no-group", group);
    }
    return group;
  }

  /**
   * Without scripts, the page still shows one group's warnings after another group has been chosen
   * in its form.
   */
  private static boolean warnedOfOtherGroup(Form query) {
    return !query.text("named").isEmpty() && !query.text("named").equals(query.text("group"));
  }

  private boolean hasGaps(Export.Scope scope, ExportFormat format, MoodleKey key) {
    return export.grades(scope).stream()
        .anyMatch(
            grade ->
                Ungraded.finalPoints(grade) == null
                    || (format == ExportFormat.MOODLE && !key.matches(grade.student())));
  }

  /** The query that opens the page with these choices made. */
  private static String query(StudentFilter filter, ExportFormat open, Ungraded ungraded) {
    return filter.query(
        List.of(Map.entry("open", open.id()), Map.entry("ungraded", Messages.idOf(ungraded))));
  }

  private static Ungraded ungraded(Form query) {
    String asked = query.text("ungraded");
    return asked.isEmpty()
        ? Ungraded.OMIT
        : Ungraded.byId(asked)
            .orElseThrow(() -> new Refusal(HttpStatus.BAD_REQUEST, "export.ungraded.bad", asked));
  }

  private static MoodleKey key(Form query, List<Student> students) {
    return MoodleKey.byId(query.text("key")).orElseGet(() -> MoodleKey.bestFor(students));
  }
}
