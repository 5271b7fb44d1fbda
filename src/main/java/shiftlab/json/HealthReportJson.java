package shiftlab.json;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import shiftlab.marking.diagnosis.Mistake;
import shiftlab.variant.Finding;
import shiftlab.variant.HealthReport;
import shiftlab.variant.TaskProfile;
import shiftlab.variant.VariantRow;

/** Writes a set's health report as the JSON that {@code variants check} prints. */
public final class HealthReportJson {
  private HealthReportJson() {}

  public static ObjectNode of(HealthReport report) {
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    json.put("id", report.draft().id()).put("radix", report.draft().radix());
    addAll(json.putArray("errors"), report.setErrors());
    ArrayNode variants = json.putArray("variants");
    for (HealthReport.Entry entry : report.entries()) {
      VariantRow row = entry.row();
      ObjectNode variant = variants.addObject();
      putNumber(variant, "number", row.numberValue(), row.number());
      variant.put("text", row.text()).put("pattern", row.pattern());
      putNumber(variant, "prime", row.primeValue(), row.prime());
      addAll(variant.putArray("warnings"), entry.warnings());
      addAll(variant.putArray("errors"), entry.errors());
      entry.profile().ifPresent(profile -> putProfile(variant, profile));
    }
    return json;
  }

  private static void putNumber(
      ObjectNode json, String name, Optional<BigInteger> value, String given) {
    value.ifPresentOrElse(number -> json.put(name, number), () -> json.put(name, given));
  }

  private static void putProfile(ObjectNode json, TaskProfile profile) {
    profile.occurrences().forEach(json.putArray("occurrences")::add);
    profile.spuriousHits().forEach(json.putArray("spuriousHits")::add);
    json.put("traceRows", profile.traceRows()).put("realSteps", profile.realSteps());
    profile.exposes().stream().map(Mistake::id).forEach(json.putArray("exposes")::add);
  }

  private static void addAll(ArrayNode json, List<Finding> findings) {
    for (Finding finding : findings) {
      json.addObject().put("id", finding.kind().id()).put("message", finding.english());
    }
  }
}
