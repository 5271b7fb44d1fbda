package shiftlab.part;

import shiftlab.attempt.Receipt;
import shiftlab.attempt.Revision;
import shiftlab.http.Page;

/**
 * One kind of part, the worksheet too, serving one request of a student's through {@link PartFlow}.
 */
public interface PartForm {

  /** The part's page. If the reply says that the draft is not saved, it shows what was posted. */
  Page page(Reply reply);

  Receipt handIn();

  /** A part that keeps a draft. */
  interface Drafted extends PartForm {
    Receipt save();

    Revision stored();

    AttemptList attempts();
  }
}
