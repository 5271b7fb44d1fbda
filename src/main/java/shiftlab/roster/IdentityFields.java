package shiftlab.roster;

import java.util.List;
import java.util.function.Function;
import shiftlab.account.Identity;
import shiftlab.account.Student;
import shiftlab.form.FormFields;
import shiftlab.http.Messages;
import shiftlab.roster.list.Roster;
import shiftlab.roster.matching.GroupSpellings;

/**
 * The form's fields for a student's details, which are checked by the same rules as a row of an
 * imported list.
 */
final class IdentityFields {
  static final String PREFIX = "course.student";

  private static final String VALID_NAME = "Name";

  private IdentityFields() {}

  /**
   * Declares and reads the fields, and refuses an email or ID that one of the {@code others} has.
   */
  static Identity from(FormFields fields, Identity initial, List<Student> others) {
    Identity identity = typed(fields, initial, others);
    refuseTaken(fields, identity, initial, others);
    return identity;
  }

  /**
   * Declares and reads the fields. A value that was not changed is not checked, since it may have
   * been stored under earlier rules.
   */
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
        new Roster.Entry(1, ifNew(name, initial.name(), VALID_NAME), "", null, "", ""));
    check(
        fields,
        "group",
        new Roster.Entry(1, VALID_NAME, ifNew(group, initial.group(), ""), null, "", ""));
    check(
        fields,
        "email",
        new Roster.Entry(1, VALID_NAME, "", null, ifNew(email, initial.email(), ""), ""));
    check(
        fields,
        "id",
        new Roster.Entry(1, VALID_NAME, "", null, "", ifNew(id, initial.externalId(), "")));
    return new Identity(
        name,
        group.equals(initial.group()) ? group : group(fields, "group", group, others),
        number,
        email,
        id);
  }

  /** The course's name for a typed group. The field is refused if it may mean several. */
  static String group(FormFields fields, String field, String typed, List<Student> students) {
    List<String> meant = GroupSpellings.of(students).meantBy(typed);
    fields.require(meant.size() <= 1, field, "roster.group.ambiguous", String.join(", ", meant));
    return meant.size() == 1 ? meant.get(0) : typed;
  }

  static void refuseTaken(
      FormFields fields, Identity identity, Identity initial, List<Student> others) {
    refuseTaken(fields, "email", Identity::email, identity, initial, others);
    refuseTaken(fields, "id", Identity::externalId, identity, initial, others);
  }

  private static void refuseTaken(
      FormFields fields,
      String field,
      Function<Identity, String> of,
      Identity identity,
      Identity initial,
      List<Student> others) {
    String value = of.apply(identity);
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

  /** The entry is valid but for this field's value, so any fault in it is the field's. */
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
