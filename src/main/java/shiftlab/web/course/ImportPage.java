package shiftlab.web.course;

import io.javalin.http.HttpStatus;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import shiftlab.course.Lab;
import shiftlab.course.people.Identity;
import shiftlab.course.people.RosterPlan;
import shiftlab.course.people.Secrets;
import shiftlab.course.people.Student;
import shiftlab.course.people.Students;
import shiftlab.exchange.table.Roster;
import shiftlab.exchange.table.RosterColumn;
import shiftlab.exchange.table.RosterLayout;
import shiftlab.exchange.table.Table;
import shiftlab.exchange.table.TableException;
import shiftlab.web.access.Staff;
import shiftlab.web.form.Field;
import shiftlab.web.form.FormFields;
import shiftlab.web.form.FormView;
import shiftlab.web.page.Messages;
import shiftlab.web.page.Page;
import shiftlab.web.page.Refusal;
import shiftlab.web.page.Visit;

/**
 * Importing a roster: a file or pasted text, then a preview that carries the table until it is
 * saved.
 */
record ImportPage(Lab lab) {
  private static final String FIELDS = "course.import";
  private static final int MAX_LISTED = 200;
  private static final int SAMPLES = 2;

  private record Preview(
      FormView form,
      List<String> problems,
      int moreProblems,
      List<Line> lines,
      int moreLines,
      String summary,
      String save,
      boolean changed) {}

  private record Line(
      Identity identity,
      String effect,
      @Nullable String formerName,
      @Nullable String sharesNumberWith) {}

  void answer(Visit visit, Staff staff) {
    if (visit.isPost() && visit.form().has("table")) {
      preview(visit, staff, carriedTable(visit), FormFields.of(visit, FIELDS));
      return;
    }
    FormFields fields = FormFields.of(visit, FIELDS);
    Optional<Table> table = TableInput.from(fields);
    if (table.isPresent()) {
      preview(visit, staff, table.get(), FormFields.fresh(visit.messages(), FIELDS));
    } else {
      Messages messages = visit.messages();
      visit.show(
          fields
              .view("course.import.preview")
              .page(messages.get("course.import"), messages.get("course.import.lead"))
              .under(StudentPages.trail(visit, staff)));
    }
  }

  private static Table carriedTable(Visit visit) {
    visit.awaitTurnForHeavyWork();
    try {
      return Table.fromText(visit.form().text("table"));
    } catch (TableException e) {
      throw new Refusal(
          HttpStatus.UNPROCESSABLE_CONTENT,
          "table.refused." + Messages.idOf(e.reason()),
          e.details().toArray());
    }
  }

  private void preview(Visit visit, Staff staff, Table table, FormFields fields) {
    Messages messages = visit.messages();
    fields.hidden("table", table.toText());
    RosterLayout layout = layout(table, fields, messages);
    fields.section("rest", true);
    int firstRow = fields.integer("first-row", layout.firstRow(), 1, 1_048_576);
    String group = fields.optionalText("group", "", Identity.MAX_GROUP);
    Roster roster = Roster.read(table, new RosterLayout(firstRow, layout.columns()));
    List<Identity> lines = roster.entries().stream().map(entry -> identity(entry, group)).toList();
    RosterPlan plan = lab.students().plan(staff.course().id(), lines);
    // Saving names what was previewed, so a changed column or a colleague's edit is seen first.
    String seen =
        Secrets.hash(
            lines
                + " "
                + plan.steps().stream()
                    .map(step -> Optional.ofNullable(step.known()).map(Student::identity))
                    .toList());
    boolean savedAlready =
        visit.form().has("save") && plan.count(RosterPlan.Effect.SAME) == lines.size();
    if (fields.accepted()
        && !lines.isEmpty()
        && (savedAlready || visit.form().text("save").equals(seen))) {
      if (lab.students().merge(staff.course().id(), lines)) {
        visit.redirect(staff.path() + "/codes", "course.import.saved");
        return;
      }
      fields.problem("course.full", Students.MAX_IN_COURSE);
    }
    Set<Student> listed =
        plan.steps().stream().map(RosterPlan.Step::known).collect(Collectors.toSet());
    List<Student> untouched =
        lab.students().enrolled(staff.course().id()).stream()
            .filter(student -> !listed.contains(student))
            .toList();
    FormView form = fields.view("course.import.update");
    Preview view =
        new Preview(
            form,
            roster.problems().stream()
                .limit(MAX_LISTED)
                .map(problem -> describe(problem, messages))
                .toList(),
            Math.max(0, roster.problems().size() - MAX_LISTED),
            plan.steps().stream()
                .limit(MAX_LISTED)
                .map(step -> line(step, untouched, messages))
                .toList(),
            Math.max(0, lines.size() - MAX_LISTED),
            messages.get(
                "course.import.summary",
                plan.count(RosterPlan.Effect.NEW),
                plan.count(RosterPlan.Effect.UPDATED) + plan.count(RosterPlan.Effect.RESTORED),
                plan.count(RosterPlan.Effect.SAME)),
            seen,
            fields.accepted() && visit.form().has("save"));
    visit.show(
        form.on(Page.of("course/preview", messages.get("course.import.check"), view))
            .under(StudentPages.trail(visit, staff)));
  }

  private static RosterLayout layout(Table table, FormFields fields, Messages messages) {
    RosterLayout recognised = RosterLayout.recognise(table);
    List<Field.Choice> kinds =
        Arrays.stream(RosterColumn.values())
            .map(kind -> new Field.Choice(kind.name(), messages.about("table.column", kind)))
            .toList();
    List<RosterColumn> columns = new ArrayList<>();
    fields.section("columns", true);
    for (int i = 0; i < table.width(); i++) {
      String name = "column-" + (i + 1);
      fields.labelled(
          name,
          messages.get("course.import.column", i + 1, samples(table, recognised.firstRow(), i)));
      columns.add(
          RosterColumn.valueOf(fields.select(name, recognised.columns().get(i).name(), kinds)));
    }
    return new RosterLayout(recognised.firstRow(), columns);
  }

  private static String samples(Table table, int firstRow, int column) {
    return table.rows().stream()
        .filter(
            row ->
                row.number() >= firstRow
                    && column < row.cells().size()
                    && !row.cells().get(column).isBlank())
        .limit(SAMPLES)
        .map(row -> row.cells().get(column).replaceAll("(?s)^(.{24}).+", "$1…"))
        .collect(Collectors.joining("; "));
  }

  private static Identity identity(Roster.Entry entry, String group) {
    return new Identity(
        entry.name(),
        entry.group().isEmpty() ? group : entry.group(),
        Objects.requireNonNullElse(entry.number(), 0),
        entry.email(),
        entry.id());
  }

  private static Line line(RosterPlan.Step step, List<Student> untouched, Messages messages) {
    Student known = step.known();
    return new Line(
        step.line(),
        messages.about("course.import.effect", step.effect()),
        known == null || known.name().equals(step.line().name()) ? null : known.name(),
        untouched.stream()
            .filter(
                other ->
                    other.number() == step.line().number()
                        && other.group().equals(step.line().group()))
            .map(Student::name)
            .findFirst()
            .orElse(null));
  }

  private static String describe(Roster.Problem problem, Messages messages) {
    String cause = messages.about("table.problem", problem.cause(), problem.detail());
    return problem.row() == 0 ? cause : messages.get("course.import.row", problem.row(), cause);
  }
}
