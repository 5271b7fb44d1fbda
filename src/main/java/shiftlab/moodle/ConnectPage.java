package shiftlab.moodle;

import io.javalin.http.HttpStatus;
import java.util.List;
import shiftlab.account.Courses;
import shiftlab.account.Instructor;
import shiftlab.account.Staff;
import shiftlab.form.Field;
import shiftlab.form.FormFields;
import shiftlab.http.Messages;
import shiftlab.http.Page;
import shiftlab.http.Refusal;
import shiftlab.http.Visit;

/** An instructor connects one of their courses to a platform's course, or disconnects it. */
record ConnectPage(PendingLaunches launches, Courses courses, LinkedCourses linkedCourses) {
  void answer(Visit visit, Instructor instructor) {
    Messages messages = visit.messages();
    PendingLaunches.Offer offer = launches.offerAt(visit);
    Registration registration = launches.platform(offer.registration().id());
    if (linkedCourses.find(registration, offer.context()).isPresent()) {
      visit.show(
          Page.of("moodle/connected", messages.get("moodle.connect.done"), registration.product()));
      return;
    }
    List<Field.Choice> free =
        courses.current(instructor).stream()
            .filter(course -> linkedCourses.of(course).isEmpty())
            .map(course -> new Field.Choice(String.valueOf(course.id()), course.title()))
            .toList();
    if (free.isEmpty()) {
      throw new Refusal(HttpStatus.CONFLICT, "moodle.connect.none");
    }
    FormFields fields = FormFields.of(visit, "moodle.connect");
    String chosen = fields.radio("course", "", free);
    if (fields.accepted()) {
      linkedCourses.connect(courses.get(Integer.parseInt(chosen)), registration, offer.context());
      visit.redirect(visit.address());
      return;
    }
    String title = messages.get("moodle.connect", registration.product());
    String lead =
        messages.get(
            "moodle.connect.lead",
            offer.teacher(),
            offer.context().title(),
            registration.host(),
            registration.registrar().name());
    visit.show(fields.view("moodle.connect.submit").page(title, lead));
  }

  void disconnect(Visit visit, Staff staff) {
    linkedCourses.of(staff.course()).ifPresent(linkedCourses::disconnect);
    visit.redirect(
        staff.instructor().fromPlatform() ? "/" : staff.path(), "moodle.disconnect.done");
  }
}
