package shiftlab.json;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import shiftlab.marking.Marks;
import shiftlab.marking.Score;
import shiftlab.marking.SheetSection;
import shiftlab.marking.cost.Assessment;
import shiftlab.marking.cost.Deduction;
import shiftlab.marking.diagnosis.Diagnosis;
import shiftlab.marking.diagnosis.Findings;

/** Writes what the marking of a sheet found. */
public final class MarksJson {
  private MarksJson() {}

  /** The object that {@code check} prints; its {@code toString()} is one line of JSON. */
  public static ObjectNode of(Assessment assessment) {
    Findings findings = assessment.findings();
    ObjectNode json = withoutDeductions(findings.marks(), assessment.score(), findings.diagnoses());
    ArrayNode deductions = json.putArray("deductions");
    for (Deduction deduction : assessment.deductions()) {
      ObjectNode line = deductions.addObject().put("reason", deduction.reason().id());
      Diagnosis diagnosis = deduction.diagnosis();
      if (diagnosis != null) {
        line.put("id", diagnosis.mistake().id());
      }
      ArrayNode cells = line.put("points", deduction.points()).putArray("cells");
      deduction.cells().forEach(cell -> cells.add(cell.name()));
    }
    return json;
  }

  private static ObjectNode withoutDeductions(Marks marks, Score score, List<Diagnosis> diagnoses) {
    ObjectNode json = JsonNodeFactory.instance.objectNode().put("score", score.total());
    ObjectNode parts = json.putObject("parts");
    for (SheetSection part : SheetSection.values()) {
      parts.put(part.id(), score.earned(part));
    }
    ObjectNode cells = json.putObject("cells");
    marks.verdicts().forEach((cell, verdict) -> cells.put(cell.name(), verdict.id()));
    json.put("traceFinished", marks.traceFinished());
    ArrayNode named = json.putArray("diagnoses");
    for (Diagnosis diagnosis : diagnoses) {
      ArrayNode explained =
          named
              .addObject()
              .put("id", diagnosis.mistake().id())
              .put("kind", diagnosis.mistake().kind().id())
              .put("confidence", diagnosis.confidence().id())
              .putArray("cells");
      diagnosis.cells().forEach(cell -> explained.add(cell.name()));
    }
    return json;
  }
}
