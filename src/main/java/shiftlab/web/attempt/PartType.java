package shiftlab.web.attempt;

import shiftlab.course.part.Receipt;
import shiftlab.course.work.Revision;
import shiftlab.web.page.Page;

/**
 * One kind of part, the worksheet too, serving one request of a student's through {@link PartFlow}.
 */
public interface PartType {

  /** The part's page. If the reply says that the draft is not saved, it shows what was posted. */
  Page page(Reply reply);

  Receipt handIn();

  /** A part that keeps a draft. */
  interface Drafted extends PartType {
    Receipt save();

    Revision stored();

    AttemptList attempts();
  }
}
