package shiftlab.sets;

import io.javalin.http.HttpStatus;
import java.nio.charset.StandardCharsets;
import java.util.List;
import shiftlab.account.Staff;
import shiftlab.app.Lab;
import shiftlab.form.FormFields;
import shiftlab.http.Messages;
import shiftlab.http.Page;
import shiftlab.http.Refusal;
import shiftlab.http.Visit;
import shiftlab.json.VariantSetJson;
import shiftlab.variant.VariantSet;

/** A course's sets, and what is done to a set as a whole. */
record SetPages(Lab lab) {

  private record View(String path, List<SetSummary> sets) {}

  void list(Visit visit, Staff staff) {
    Messages messages = visit.messages();
    List<SetSummary> sets =
        lab.sets().offered(staff.course()).map(set -> SetSummary.of(set, messages)).toList();
    visit.show(
        Page.of("sets/list", messages.get("sets.title"), new View(AtSet.listPath(staff), sets))
            .under(staff.trail(messages)));
  }

  void export(Visit visit, AtSet at) {
    VariantSet content = at.set().content();
    String name = at.set().title();
    visit.download(
        name + ".json",
        "application/json; charset=utf-8",
        VariantSetJson.write(new VariantSet(name, content.radix(), content.variants()))
            .getBytes(StandardCharsets.UTF_8));
  }

  void copy(Visit visit, AtSet at) {
    Messages messages = visit.messages();
    String title =
        at.set().source() == KnownSet.Source.HANDOUT
            ? messages.get("sets.copy.of-handout")
            : KnownSet.fitted(at.set().title(), " " + messages.get("sets.copy.ending"));
    String id =
        lab.sets()
            .add(at.staff().course(), title, "", at.set().content())
            .orElseThrow(
                () ->
                    new Refusal(HttpStatus.CONFLICT, "sets.too-many", VariantSets.MAX_PER_COURSE));
    visit.redirect(AtSet.listPath(at.staff()) + "/" + id, "sets.copied");
  }

  void rename(Visit visit, AtSet at) {
    at.requireEditable();
    FormFields fields = FormFields.editing(visit, "sets.field");
    String title = fields.text("title", at.set().title(), KnownSet.MAX_TITLE);
    if (fields.accepted()) {
      if (lab.sets().rename(at.staff().course(), at.set(), title)) {
        visit.redirect(at.path(), "form.saved");
        return;
      }
      fields.reject("title", "sets.title-taken");
    }
    visit.show(
        fields
            .view("form.save")
            .page(visit.messages().get("sets.rename"), null)
            .under(at.trail(visit.messages())));
  }

  void delete(Visit visit, AtSet at) {
    at.requireEditable();
    if (!lab.sets().deleteIfUnused(at.set())) {
      throw new Refusal(HttpStatus.CONFLICT, "sets.delete.used");
    }
    visit.redirect(AtSet.listPath(at.staff()), "sets.deleted");
  }
}
