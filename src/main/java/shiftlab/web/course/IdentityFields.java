package shiftlab.web.course;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import shiftlab.course.people.Identity;
import shiftlab.course.people.Names;
import shiftlab.course.people.Student;
import shiftlab.exchange.table.Roster;
import shiftlab.exchange.table.RosterColumn;
import shiftlab.exchange.table.RosterLayout;
import shiftlab.exchange.table.Table;
import shiftlab.web.form.FormFields;
import shiftlab.web.page.Messages;

/** A student's line as a form takes it, under the same rules as a row of an imported list. */
final class IdentityFields {
  static final String PREFIX = "course.student";

  private static final RosterLayout LAYOUT =
      new RosterLayout(
          1, List.of(RosterColumn.NAME, RosterColumn.GROUP, RosterColumn.EMAIL, RosterColumn.ID));

  private IdentityFields() {}

  /** {@code others} are the course's students but for the one who is being edited. */
  static Identity from(FormFields fields, Identity initial, List<Student> others) {
    Identity line = typed(fields, initial, others);
    refuseTaken(fields, line, initial, others);
    return line;
  }

  /** What was stored under earlier rules may stay as it is. */
  static Identity typed(FormFields fields, Identity initial, List<Student> others) {
    String name = fields.text("name", initial.name(), Identity.MAX_NAME);
    String group = fields.optionalText("group", initial.group(), Identity.MAX_GROUP);
    int number =
        fields.integer(
            "number", initial.number() == 0 ? null : initial.number(), 1, Identity.MAX_NUMBER);
    String email = fields.optionalText("email", initial.email(), Identity.MAX_EMAIL);
    String id = fields.optionalText("id", initial.externalId(), Identity.MAX_ID);
    check(fields, "name", RosterColumn.NAME, name, initial.name());
    check(fields, "group", RosterColumn.GROUP, group, initial.group());
    check(fields, "email", RosterColumn.EMAIL, email, initial.email());
    check(fields, "id", RosterColumn.ID, id, initial.externalId());
    return new Identity(
        name, group.equals(initial.group()) ? group : groupAmong(others, group), number, email, id);
  }

  static String groupAmong(List<Student> students, String typed) {
    return Names.groupAmong(
        students.stream()
            .sorted(Comparator.comparing(Student::removed))
            .map(Student::group)
            .distinct()
            .toList(),
        typed);
  }

  static void refuseTaken(
      FormFields fields, Identity line, Identity initial, List<Student> others) {
    refuseTaken(fields, "email", Identity::email, line, initial, others);
    refuseTaken(fields, "id", Identity::externalId, line, initial, others);
  }

  private static void refuseTaken(
      FormFields fields,
      String field,
      Function<Identity, String> of,
      Identity line,
      Identity initial,
      List<Student> others) {
    String value = of.apply(line);
    if (!value.isEmpty() && !value.equalsIgnoreCase(of.apply(initial))) {
      others.stream()
          .filter(other -> value.equalsIgnoreCase(of.apply(other.identity())))
          .findFirst()
          .ifPresent(
              other ->
                  fields.reject(
                      field,
                      other.removed() ? "course.student.taken-removed" : "course.student.taken",
                      other.name()));
    }
  }

  private static Optional<Roster.Problem> problemIn(RosterColumn column, String value) {
    List<String> cells =
        LAYOUT.columns().stream()
            .map(one -> one == column ? value : one == RosterColumn.NAME ? "Name" : "")
            .toList();
    return Roster.read(new Table(List.of(new Table.Row(1, cells))), LAYOUT).problems().stream()
        .filter(problem -> problem.row() > 0)
        .findFirst();
  }

  private static void check(
      FormFields fields, String field, RosterColumn column, String value, String initial) {
    if (!value.equals(initial)) {
      problemIn(column, value)
          .ifPresent(
              problem ->
                  fields.reject(
                      field, "table.problem." + Messages.idOf(problem.cause()), problem.detail()));
    }
  }
}
