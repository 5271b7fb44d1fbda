package shiftlab.moodle;

import io.javalin.http.HttpStatus;
import java.util.List;
import shiftlab.account.Instructor;
import shiftlab.account.Staff;
import shiftlab.app.Lab;
import shiftlab.form.Field;
import shiftlab.form.FormFields;
import shiftlab.http.Messages;
import shiftlab.http.Page;
import shiftlab.http.Refusal;
import shiftlab.http.Visit;

/** An instructor with an account lets a platform's course into one of theirs, or ends that. */
record ConnectPage(Lab lab, Arrivals arrivals) {
  void answer(Visit visit, Instructor instructor) {
    Messages messages = visit.messages();
    Arrivals.Offer offer = arrivals.offerAt(visit);
    Registration registration =
        new Platforms(lab).find(offer.registration().id()).orElseThrow(Arrivals::ended);
    LinkedCourses links = new LinkedCourses(lab);
    if (links.find(registration, offer.context()).isPresent()) {
      visit.show(
          Page.of("moodle/connected", messages.get("moodle.connect.done"), registration.product()));
      return;
    }
    List<Field.Choice> free =
        lab.courses().taughtBy(instructor).stream()
            .filter(course -> links.of(course).isEmpty())
            .map(course -> new Field.Choice(String.valueOf(course.id()), course.title()))
            .toList();
    if (free.isEmpty()) {
      throw new Refusal(HttpStatus.CONFLICT, "moodle.connect.none");
    }
    FormFields fields = FormFields.of(visit, "moodle.connect");
    String chosen = fields.radio("course", "", free);
    if (fields.accepted()) {
      links.connect(lab.courses().get(Integer.parseInt(chosen)), registration, offer.context());
      visit.redirect(visit.address());
      return;
    }
    visit.show(
        fields
            .view("moodle.connect.submit")
            .page(
                messages.get("moodle.connect", registration.product()),
                messages.get(
                    "moodle.connect.lead",
                    offer.teacher(),
                    offer.context().title(),
                    registration.host(),
                    registration.registrar().name())));
  }

  void disconnect(Visit visit, Staff staff) {
    LinkedCourses links = new LinkedCourses(lab);
    links.of(staff.course()).ifPresent(links::disconnect);
    visit.redirect(
        staff.instructor().fromPlatform() ? "/" : staff.path(), "moodle.disconnect.done");
  }
}
