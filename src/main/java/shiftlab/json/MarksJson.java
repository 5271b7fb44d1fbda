package shiftlab.json;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import shiftlab.marking.Cell;
import shiftlab.marking.Marks;
import shiftlab.marking.Score;
import shiftlab.marking.SheetSection;
import shiftlab.marking.cost.Assessment;
import shiftlab.marking.cost.Deduction;
import shiftlab.marking.diagnosis.Diagnosis;

/** Writes what the marking of a sheet found. */
public final class MarksJson {
  private MarksJson() {}

  /** The object that {@code check} prints; its {@code toString()} is one line of JSON. */
  public static ObjectNode of(Assessment assessment) {
    Marks marks = assessment.findings().marks();
    Score score = assessment.score();
    ObjectNode json = JsonNodeFactory.instance.objectNode().put("score", score.total());
    ObjectNode parts = json.putObject("parts");
    for (SheetSection part : SheetSection.values()) {
      parts.put(part.id(), score.earned(part));
    }
    ObjectNode cells = json.putObject("cells");
    marks.verdicts().forEach((cell, verdict) -> cells.put(cell.name(), verdict.id()));
    json.put("traceFinished", marks.traceFinished());
    ArrayNode diagnoses = json.putArray("diagnoses");
    assessment.findings().diagnoses().forEach(diagnosis -> fill(diagnoses.addObject(), diagnosis));
    ArrayNode deductions = json.putArray("deductions");
    assessment.deductions().forEach(deduction -> fill(deductions.addObject(), deduction));
    return json;
  }

  private static void fill(ObjectNode json, Diagnosis diagnosis) {
    json.put("id", diagnosis.mistake().id())
        .put("kind", diagnosis.mistake().kind().id())
        .put("confidence", diagnosis.confidence().id());
    diagnosis.cells().stream().map(Cell::name).forEach(json.putArray("cells")::add);
  }

  private static void fill(ObjectNode json, Deduction deduction) {
    json.put("reason", deduction.reason().id());
    if (deduction.diagnosis() != null) {
      json.put("id", deduction.diagnosis().mistake().id());
    }
    json.put("points", deduction.points());
    deduction.cells().stream().map(Cell::name).forEach(json.putArray("cells")::add);
  }
}
