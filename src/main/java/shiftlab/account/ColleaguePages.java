package shiftlab.account;

import shiftlab.http.Page;
import shiftlab.http.Refusal;
import shiftlab.http.SharedLink;
import shiftlab.http.Visit;

/**
 * Inviting a colleague to a course, and removing one. The buttons are on the course's settings
 * page.
 */
record ColleaguePages(Courses courses) {
  private record Invitation(SharedLink link, long days, Staff staff) {}

  void invite(Visit visit, Staff staff) {
    SharedLink link = SharedLink.to(visit, "/invite/" + courses.invite(staff.course()));
    Invitation view = new Invitation(link, Courses.INVITATION_KEPT.toDays(), staff);
    visit.show(
        Page.of("account/invitation", visit.messages().get("course.invite"), view)
            .under(staff.trail(visit.messages())));
  }

  void remove(Visit visit, Staff staff) {
    courses.removeStaff(
        staff.course(), visit.form().integer("instructor").orElseThrow(Refusal::notFound));
    visit.redirect(staff.path() + "/settings", "form.saved");
  }
}
