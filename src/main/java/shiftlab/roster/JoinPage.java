package shiftlab.roster;

import io.javalin.http.HttpStatus;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import shiftlab.account.AccessCodes;
import shiftlab.account.Course;
import shiftlab.account.Courses;
import shiftlab.account.Guards;
import shiftlab.account.Identity;
import shiftlab.account.SignedIn;
import shiftlab.account.Student;
import shiftlab.account.Students;
import shiftlab.form.Field;
import shiftlab.form.FormFields;
import shiftlab.http.Link;
import shiftlab.http.Messages;
import shiftlab.http.Page;
import shiftlab.http.Refusal;
import shiftlab.http.Visit;
import shiftlab.security.Secrets;
import shiftlab.security.Throttle;

/** The join link, where a student says who they are and gets an access code. */
record JoinPage(
    SignedIn signedIn,
    Courses courses,
    Students students,
    Joining joining,
    Duplicates duplicates,
    Throttle ofAddress) {
  private static final String FIELDS = "roster.join.field";
  private static final String ASKED = "asked";
  private static final int MAX_GROUPS_NAMED = 12;

  private record Joined(AccessCodes.Slip slip, boolean again) {}

  void answer(Visit visit) {
    Course course =
        courses
            .byJoinToken(visit.pathText("token"))
            .orElseThrow(() -> new Refusal(HttpStatus.NOT_FOUND, "roster.join.closed"));
    Messages messages = visit.messages();
    FormFields fields = FormFields.of(visit, FIELDS);
    Guards.checkToken(visit, fields);
    String formKey = fields.hidden("key", Secrets.token()) + visit.csrf().token();
    List<String> groups = students.groups(course.id());
    if (!groups.isEmpty() && groups.size() <= MAX_GROUPS_NAMED) {
      fields.labelled(
          "group", messages.get("roster.join.field.group.among", String.join(", ", groups)));
    }
    Identity claim =
        new Identity(
            fields.text("name", "", Identity.MAX_NAME),
            group(fields, course),
            fields.integer("number", null, 1, Identity.MAX_NUMBER),
            "",
            "");
    if (fields.accepted() && !ofAddress.allows(visit.clientAddress())) {
      throw new Refusal(
          HttpStatus.TOO_MANY_REQUESTS, "roster.join.throttled", Throttle.WINDOW.toMinutes());
    }
    // A script that did not get the form cannot answer a question, and joins as somebody new.
    List<Student> candidates =
        fields.accepted() && visit.form().has("key")
            ? joining.candidates(course.id(), claim, formKey)
            : List.of();
    OptionalInt chosen =
        candidates.isEmpty() ? OptionalInt.of(0) : chosenId(visit, course, candidates);
    if (chosen.isEmpty()) {
      return;
    }
    if (fields.accepted()) {
      Optional<AccessCodes.Slip> slip =
          joining.join(course.id(), claim, formKey, chosen.getAsInt());
      if (slip.isPresent()) {
        welcome(visit, slip.get());
        return;
      }
      fields.problem("roster.join.full");
    }
    String title = messages.get("roster.join", course.title());
    Link signIn = new Link(messages.get("roster.join.have-code"), "/signin");
    visit.show(
        fields.view("roster.join.submit").page(title, messages.get("roster.join.lead"), signIn));
  }

  private String group(FormFields fields, Course course) {
    String typed = fields.text("group", "", Identity.MAX_GROUP);
    return typed.isEmpty()
        ? typed
        : IdentityFields.group(fields, "group", typed, students.all(course.id()));
  }

  private void welcome(Visit visit, AccessCodes.Slip slip) {
    signedIn.start(visit, slip.student(), false);
    visit.setViewer(() -> Optional.of(signedIn.asViewer(slip.student())));
    Joined view = new Joined(slip, duplicates.hasJoinedAgain(slip.student()));
    visit.show(Page.of("roster/joined", visit.messages().get("roster.joined"), view));
  }

  /**
   * Asks which of the candidates they are. Returns that one's id, or 0 for none, or empty while the
   * question is being shown.
   */
  private static OptionalInt chosenId(Visit visit, Course course, List<Student> candidates) {
    Messages messages = visit.messages();
    List<Field.Choice> choices = new ArrayList<>();
    for (Student candidate : candidates) {
      String place = messages.get("course.place", candidate.group(), candidate.number()).strip();
      choices.add(
          new Field.Choice(
              String.valueOf(candidate.id()),
              messages.get("roster.join.field.line.mine", candidate.name(), place)));
    }
    choices.add(new Field.Choice("0", messages.get("roster.join.field.line.none")));
    FormFields fields =
        visit.form().has(ASKED) ? FormFields.of(visit, FIELDS) : FormFields.fresh(messages, FIELDS);
    fields.carry(visit.form().toResend(Set.of(ASKED, "line")));
    fields.hidden(ASKED, "1");
    String chosen = fields.radio("line", "", choices);
    if (fields.accepted()) {
      return OptionalInt.of(Integer.parseInt(chosen));
    }
    String title = messages.get("roster.join", course.title());
    visit.show(fields.view("roster.join.submit").page(title, messages.get("roster.join.asked")));
    return OptionalInt.empty();
  }
}
