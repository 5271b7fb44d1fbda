package shiftlab.roster;

import java.util.Optional;
import shiftlab.account.Staff;
import shiftlab.app.Lab;
import shiftlab.form.FormFields;
import shiftlab.http.Messages;
import shiftlab.http.Visit;
import shiftlab.moodle.LinkedCourses;

/**
 * Importing a roster: a file or pasted text, then a preview that carries the table until it is
 * saved.
 */
public record ImportPage(Lab lab) {
  private static final String FIELDS = "roster.import";

  public void answer(Visit visit, Staff staff) {
    FormFields fields = FormFields.of(visit, FIELDS);
    if (visit.isPost() && visit.form().has("table")) {
      preview(visit, staff, SentList.carried(visit), fields);
      return;
    }
    Optional<SentList> sent = SentList.from(fields);
    if (sent.isPresent()) {
      preview(visit, staff, sent.get(), FormFields.fresh(visit.messages(), FIELDS));
    } else {
      Messages messages = visit.messages();
      visit.show(
          fields
              .view("roster.import.preview")
              .page(messages.get("roster.import"), messages.get("roster.import.lead"))
              .under(StudentPages.trail(visit, staff)));
    }
  }

  private void preview(Visit visit, Staff staff, SentList sent, FormFields fields) {
    SentList.Reading reading = sent.read(fields, new RowAnswers(visit.form()), visit.messages());
    new ListPreview(lab, visit, staff, fields)
        .answer(
            new ListPreview.Source(
                reading,
                String::valueOf,
                "",
                answers -> lab.students().plan(staff.course().id(), reading.lines(), answers),
                PeopleChanges::enrol,
                () -> leave(visit, staff)));
  }

  private void leave(Visit visit, Staff staff) {
    if (new LinkedCourses(lab).of(staff.course()).isPresent()) {
      visit.redirect(staff.path() + "/platform", "roster.import.saved-linked");
    } else {
      visit.redirect(staff.path() + "/codes", "roster.import.saved");
    }
  }
}
