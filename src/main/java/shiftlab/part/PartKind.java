package shiftlab.part;

import java.util.function.Function;
import shiftlab.attempt.PartAttempt;
import shiftlab.part.counts.CountsForm;
import shiftlab.part.defence.DefenceForm;
import shiftlab.part.program.UploadForm;
import shiftlab.part.written.WrittenForm;

/** A kind of further part. A new one is a type, its template and messages, and a line here. */
record PartKind(Function<PartVisit, PartForm> page, Body body, String fragment) {
  /** What an attempt holds, as its fragment of {@code parts/attempt-body} takes it. */
  interface Body {
    Object read(AttemptView.Reader reader, PartAttempt attempt, String path);
  }

  static PartKind of(FurtherPart part) {
    return switch (part.kind()) {
      case UPLOAD -> new PartKind(UploadForm::new, UploadForm::body, "program");
      case COUNTS -> new PartKind(CountsForm::new, CountsForm::body, "counts");
      case WRITTEN -> new PartKind(WrittenForm::new, WrittenForm::body, "answers");
      case DEFENCE -> new PartKind(DefenceForm::new, DefenceForm::body, "defence");
    };
  }
}
