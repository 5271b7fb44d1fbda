package shiftlab.account;

import io.javalin.http.HttpStatus;
import java.util.Optional;
import shiftlab.form.FormFields;
import shiftlab.form.FormView;
import shiftlab.http.Link;
import shiftlab.http.Messages;
import shiftlab.http.Refusal;
import shiftlab.http.Visit;
import shiftlab.security.Secrets;
import shiftlab.security.Throttle;

/**
 * How an instructor gets an account, by the set-up link or an invitation, and changes its password.
 */
record AccountPages(
    SignedIn signedIn,
    Instructors instructors,
    Courses courses,
    String setUpToken,
    Throttle passwordChecks) {

  private record AccountFields(String name, String login, String password) {
    static AccountFields from(FormFields fields) {
      return new AccountFields(
          fields.text("name", "", Identity.MAX_NAME),
          fields.credential("login", "username", Identity.MAX_EMAIL),
          fields.password(
              "password", "new-password", Instructors.MIN_PASSWORD, Instructors.MAX_PASSWORD));
    }

    Instructors.Application account() {
      return new Instructors.Application(login, name, password);
    }
  }

  void setUp(Visit visit) {
    // The desktop program opens this link at every start, so it must lead somewhere after the
    // set-up.
    if (visit.query().has("start") && !instructors.all().isEmpty()) {
      visit.redirect("/courses");
      return;
    }
    requireSetUpLink(visit);
    FormFields fields = FormFields.of(visit, "account.new");
    Guards.checkToken(visit, fields);
    AccountFields typed = AccountFields.from(fields);
    fields.section("course", false);
    Messages messages = visit.messages();
    CourseFields course = CourseFields.from(fields, messages);
    if (fields.accepted()) {
      Optional<Instructor> first = courses.setUp(typed.account(), course.title(), course.zone());
      welcome(visit, first.orElseThrow(() -> new Refusal(HttpStatus.GONE, "account.set-up.done")));
    } else {
      FormView form = fields.view("account.set-up.submit");
      visit.show(form.page(messages.get("account.set-up"), messages.get("account.set-up.lead")));
    }
  }

  private void requireSetUpLink(Visit visit) {
    if (!instructors.all().isEmpty()) {
      throw new Refusal(HttpStatus.GONE, "account.set-up.done");
    }
    if (!Secrets.same(setUpToken, visit.pathText("token"))) {
      throw new Refusal(HttpStatus.NOT_FOUND, "account.set-up.old");
    }
  }

  void invitation(Visit visit) {
    String token = visit.pathText("token");
    Course course = courses.byInvitation(token).orElseThrow(AccountPages::spentInvitation);
    FormFields fields = FormFields.of(visit, "account.new");
    Guards.checkToken(visit, fields);
    if (signedIn.person(visit).orElse(null) instanceof Instructor known && !known.fromPlatform()) {
      acceptAs(known, visit, fields, course);
      return;
    }
    AccountFields typed = AccountFields.from(fields);
    if (fields.accepted()) {
      Optional<Instructor> added = courses.admit(token, typed.account());
      if (added.isPresent()) {
        welcome(visit, added.get());
        return;
      }
      if (courses.byInvitation(token).isEmpty()) {
        throw spentInvitation();
      }
      fields.reject("login", "account.login-taken");
    }
    Messages messages = visit.messages();
    String title = messages.get("account.invite", course.title());
    Link signIn =
        new Link(messages.get("account.invite.sign-in"), "/signin/staff?next=/invite/" + token);
    FormView form = fields.view("account.invite.accept");
    visit.show(form.page(title, messages.get("account.invite.lead"), signIn));
  }

  /** An instructor who teaches the course already does not use the invitation up. */
  private void acceptAs(Instructor known, Visit visit, FormFields fields, Course course) {
    boolean member = courses.taughtBy(known, course.id()).isPresent();
    if (fields.accepted()) {
      if (!member && courses.accept(visit.pathText("token"), known).isEmpty()) {
        throw spentInvitation();
      }
      visit.redirect(new Staff(known, course).path());
      return;
    }
    Messages messages = visit.messages();
    String lead =
        messages.get(member ? "account.invite.member" : "account.invite.known", known.name());
    FormView form = fields.view(member ? "account.invite.open" : "account.invite.accept");
    visit.show(form.page(messages.get("account.invite", course.title()), lead));
  }

  private static Refusal spentInvitation() {
    return new Refusal(HttpStatus.NOT_FOUND, "account.invite.spent");
  }

  /** A new account has just one course. */
  private void welcome(Visit visit, Instructor added) {
    signIn(visit, added);
    visit.redirect(new Staff(added, courses.taughtBy(added).get(0)).path());
  }

  private void signIn(Visit visit, Instructor instructor) {
    SignInPages.rememberBrowser(visit, instructors, instructor);
    signedIn.start(visit, instructor, false);
  }

  void changePassword(Visit visit, Instructor instructor) {
    FormFields fields = FormFields.of(visit, "account.field");
    String current =
        fields.password("current-password", "current-password", 1, Instructors.MAX_PASSWORD);
    String fresh =
        fields.password(
            "new-password", "new-password", Instructors.MIN_PASSWORD, Instructors.MAX_PASSWORD);
    if (fields.accepted()) {
      if (!passwordChecks.allows(instructor.login())) {
        throw new Refusal(
            HttpStatus.TOO_MANY_REQUESTS,
            "account.password.throttled",
            Throttle.WINDOW.toMinutes());
      }
      if (instructors.authenticate(instructor.login(), current).isPresent()) {
        instructors.setPassword(instructor, fresh);
        signIn(visit, instructor);
        visit.redirect("/courses", "account.password.changed");
        return;
      }
      fields.reject("current-password", "account.password.not-current");
    }
    String title = visit.messages().get("account.change-password");
    String lead = visit.messages().get("account.change-password.lead", instructor.login());
    visit.show(fields.view("account.change-password").page(title, lead));
  }
}
