package shiftlab.part;

import java.util.Optional;
import shiftlab.attempt.Draft;
import shiftlab.attempt.Edit;
import shiftlab.attempt.Receipt;
import shiftlab.http.Page;

/** A part's form in one request of a student's. {@link PartFlow} decides which of these to call. */
public interface PartForm {

  /** The part's page. If the reply says that the draft is not saved, it shows what was posted. */
  Page page(Reply reply);

  Receipt handIn();

  /** Where to go once a post is saved, if showing the page would not do. */
  default Optional<String> afterSaving() {
    return Optional.empty();
  }

  /** The prefix of any messages that stand in for those under {@code my.warning}. */
  default String warningPrefix() {
    return "my.warning";
  }

  /** A form that keeps a draft. */
  interface Drafted extends PartForm {
    PartVisit visit();

    /** The texts that were posted, usually through {@link PartVisit#edit}. */
    Edit edit();

    default Receipt save() {
      return visit().save(edit());
    }

    default Draft stored() {
      return visit().draft();
    }
  }
}
