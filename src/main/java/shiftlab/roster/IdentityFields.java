package shiftlab.roster;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import shiftlab.account.Identity;
import shiftlab.account.Names;
import shiftlab.account.Student;
import shiftlab.form.FormFields;
import shiftlab.http.Messages;
import shiftlab.roster.list.Roster;

/** A student's line as a form takes it, under the same rules as a row of an imported list. */
final class IdentityFields {
  static final String PREFIX = "course.student";

  private static final String SOUND_NAME = "Name";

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
    check(
        fields,
        "name",
        new Roster.Entry(1, ifNew(name, initial.name(), SOUND_NAME), "", null, "", ""));
    check(
        fields,
        "group",
        new Roster.Entry(1, SOUND_NAME, ifNew(group, initial.group(), ""), null, "", ""));
    check(
        fields,
        "email",
        new Roster.Entry(1, SOUND_NAME, "", null, ifNew(email, initial.email(), ""), ""));
    check(
        fields,
        "id",
        new Roster.Entry(1, SOUND_NAME, "", null, "", ifNew(id, initial.externalId(), "")));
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
                      other.name(),
                      other.group(),
                      other.number()));
    }
  }

  /** The entry holds the one value, so that a fault in it is that field's. */
  private static void check(FormFields fields, String field, Roster.Entry entry) {
    Roster.problemOf(entry)
        .ifPresent(
            problem ->
                fields.reject(
                    field, "list.problem." + Messages.idOf(problem.cause()), problem.detail()));
  }

  private static String ifNew(String value, String initial, String otherwise) {
    return value.equals(initial) ? otherwise : value;
  }
}
