package shiftlab.part;

import java.util.List;
import shiftlab.http.Page;

/**
 * The page of a task that has several parts, with the form of each. Every part's address shows it.
 */
record SharedPage(Standing standing, List<Section> sections) {
  record Section(String part, Page page) {}

  /** The part's own page, with the forms of any other parts of its task around it. */
  static Page around(Page own, PartVisit visit) {
    List<PartVisit> parts = visit.onSamePage();
    if (parts.size() == 1) {
      return own;
    }
    List<Section> sections =
        parts.stream()
            .map(
                one ->
                    new Section(
                        one.part().id(),
                        one.part().equals(visit.part())
                            ? own
                            : one.part().form(one).page(Reply.NONE)))
            .toList();
    return own.showing(
        "part/shared",
        visit.messages().get("sheet.task." + visit.part().task()),
        new SharedPage(visit.standing(), sections));
  }
}
