package shiftlab.account;

import io.javalin.http.HttpStatus;
import java.util.List;
import java.util.Optional;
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

  private record Removal(Staff staff, Instructor leaver, boolean self, boolean last) {}

  void invite(Visit visit, Staff staff) {
    SharedLink link = SharedLink.to(visit, "/invite/" + courses.invite(staff.course()));
    Invitation view = new Invitation(link, Courses.INVITATION_KEPT.toDays(), staff);
    visit.show(
        Page.of("account/invitation", visit.messages().get("course.invite"), view)
            .under(staff.trail(visit.messages())));
  }

  /** Asks before it removes the {@code {instructor}} of the path, who may be the one asking. */
  void remove(Visit visit, Staff staff) {
    Course course = staff.course();
    List<Instructor> members = courses.staff(course);
    int id = visit.pathNumber("instructor");
    Instructor leaver =
        members.stream().filter(member -> member.id() == id).findFirst().orElse(null);
    if (leaver == null) {
      // The first click of a double click has removed them.
      visit.redirect(staff.path() + "/settings");
      return;
    }
    boolean self = id == staff.instructor().id();
    if (!self && courses.head(course).equals(Optional.of(leaver))) {
      throw new Refusal(HttpStatus.FORBIDDEN, "course.staff.head.stays", leaver.name());
    }
    boolean last = members.size() == 1;
    if (visit.isPost() && !last) {
      courses.removeStaff(course, id);
      visit.redirect(
          self ? "/courses" : staff.path() + "/settings",
          self ? "course.staff.left" : "course.staff.removed");
      return;
    }
    String title =
        self
            ? visit.messages().get("course.staff.leave.title", course.title())
            : visit.messages().get("course.staff.remove.title", leaver.name());
    visit.show(
        Page.of("account/removal", title, new Removal(staff, leaver, self, last))
            .withStatus(visit.isPost() ? HttpStatus.CONFLICT : HttpStatus.OK)
            .under(staff.trail(visit.messages())));
  }
}
