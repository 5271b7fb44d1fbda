package shiftlab.roster;

import java.util.List;
import java.util.Optional;
import shiftlab.account.Origin;
import shiftlab.account.Staff;
import shiftlab.account.Student;
import shiftlab.account.Students;
import shiftlab.form.FormFields;
import shiftlab.http.Messages;
import shiftlab.http.Visit;
import shiftlab.roster.matching.MatchHints;
import shiftlab.roster.matching.RosterPlanner;

/**
 * Imports a list of students from a file or from pasted text. Nothing is stored until the preview
 * is saved, so the preview's form carries the table.
 */
record ImportPage(Students students, RosterChanges changes, PlatformUsers platform) {
  private static final String FIELDS = "roster.import";

  void answer(Visit visit, Staff staff) {
    FormFields fields = FormFields.of(visit, FIELDS);
    if (visit.isPost() && visit.form().has("table")) {
      preview(visit, staff, UploadedList.carried(visit), fields);
      return;
    }
    Optional<UploadedList> sent = UploadedList.from(fields);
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

  private void preview(Visit visit, Staff staff, UploadedList sent, FormFields fields) {
    UploadedList.Reading reading =
        sent.read(fields, new RowAnswers(visit.form()), visit.messages());
    List<Student> known = students.all(staff.course().id());
    ListPreview.Source source =
        new ListPreview.Source(
            reading,
            String::valueOf,
            "",
            answers -> RosterPlanner.plan(known, reading.rows(), answers, MatchHints.NONE),
            plan -> changes.enrol(staff, plan, Origin.LIST).isPresent(),
            () -> leave(visit, staff));
    new ListPreview(changes, visit, staff, fields).answer(source);
  }

  private void leave(Visit visit, Staff staff) {
    if (platform.productOf(staff.course()) != null) {
      visit.redirect(staff.path() + "/platform", "roster.import.saved-linked");
    } else {
      visit.redirect(staff.path() + "/codes", "roster.import.saved");
    }
  }
}
