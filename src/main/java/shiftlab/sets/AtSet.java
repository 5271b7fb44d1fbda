package shiftlab.sets;

import io.javalin.http.HttpStatus;
import java.util.List;
import shiftlab.account.Staff;
import shiftlab.http.Link;
import shiftlab.http.Messages;
import shiftlab.http.Refusal;
import shiftlab.http.Visit;

/** An instructor at a set that their course may use. */
record AtSet(Staff staff, KnownSet set, String title) {
  /** The path names a {@code {set}}. */
  static AtSet of(Visit visit, Staff staff, VariantSets sets) {
    KnownSet set = sets.find(staff.course(), visit.pathText("set")).orElseThrow(Refusal::notFound);
    return new AtSet(staff, set, set.titleIn(visit.messages()));
  }

  static String listPath(Staff staff) {
    return staff.path() + "/sets";
  }

  static List<Link> belowList(Staff staff, Messages messages) {
    return staff.trail(messages, new Link(messages.get("sets.title"), listPath(staff)));
  }

  String path() {
    return listPath(staff) + "/" + set.id();
  }

  /** The trail of a page below the set. */
  List<Link> trail(Messages messages) {
    List<Link> trail = belowList(staff, messages);
    trail.add(new Link(title, path()));
    return trail;
  }

  void requireEditable() {
    if (!set.editable()) {
      throw new Refusal(HttpStatus.CONFLICT, "sets.read-only");
    }
  }
}
