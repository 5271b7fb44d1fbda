package shiftlab.export;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Course;
import shiftlab.account.Student;
import shiftlab.account.Zones;
import shiftlab.app.Lab;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.Grading;
import shiftlab.assignment.Schedule;
import shiftlab.attempt.Attempt;
import shiftlab.attempt.ServedTask;
import shiftlab.grade.Change;
import shiftlab.grade.ChangeLog;
import shiftlab.grade.Grade;
import shiftlab.grade.GradeLine;
import shiftlab.grade.Overrides;
import shiftlab.grade.Progress;
import shiftlab.http.Messages;
import shiftlab.marking.Scheme;
import shiftlab.marking.Score;
import shiftlab.marking.SheetSection;
import shiftlab.marking.diagnosis.Confidence;
import shiftlab.marking.diagnosis.Mistake;
import shiftlab.part.PartRecord;
import shiftlab.part.worksheet.HandedInSheets;

/** All that is stored of some students' work on an assignment, written one student at a time. */
public final class GradesJson {
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
          .build();

  private static final ObjectMapper RECORDS =
      new ObjectMapper().disable(SerializationFeature.FLUSH_AFTER_WRITE_VALUE);

  /** From so many students on, it is quicker to grade the whole course at once. */
  private static final int MANY = 20;

  private record DefenceJson(boolean passed, @Nullable String at) {}

  private final Lab lab;
  private final Assignment assignment;
  private final Scheme scheme;

  public GradesJson(Lab lab, Assignment assignment) {
    this.lab = lab;
    this.assignment = assignment;
    scheme = assignment.grading().scheme();
  }

  /**
   * Writes one object and leaves the stream open, so that it can be part of a larger file. The
   * students may be any of the course's, removed ones too. Call it inside {@link Lab#export}.
   */
  public void write(List<Student> students, OutputStream out) throws IOException {
    write(students, new SignalsJson(lab, assignment), out);
  }

  /** For the student to read, and so without signals, which are for staff and name classmates. */
  void writeFor(Student student, OutputStream out) throws IOException {
    write(List.of(student), null, out);
  }

  private void write(List<Student> students, @Nullable SignalsJson signals, OutputStream out)
      throws IOException {
    Map<Integer, Grade> grades = new HashMap<>();
    if (students.size() >= MANY) {
      lab.grades().of(assignment).forEach(grade -> grades.put(grade.student().id(), grade));
    }
    Set<Integer> inParts = lab.parts().attempts().participants(assignment);
    Set<Integer> logged = lab.log().studentsIn(assignment);
    Map<Integer, String> comments = lab.overrides().comments(assignment);
    Map<Integer, List<Overrides.Entry>> overrides = lab.overrides().of(assignment);
    try (JsonGenerator json = JSON.createGenerator(out).setCodec(RECORDS)) {
      json.writeStartObject();
      json.writeStringField("exportedAt", lab.now().toString());
      course(json);
      assignment(json);
      log(json, lab.log().only(assignment, null));
      json.writeArrayFieldStart("students");
      for (Student student : students) {
        Grade grade =
            Objects.requireNonNullElseGet(
                grades.remove(student.id()), () -> lab.grades().of(assignment, student));
        json.writeStartObject();
        identity(json, student);
        grade(json, grade);
        parts(json, grade);
        overrides(json, overrides.getOrDefault(student.id(), List.of()));
        json.writeStringField("comment", comments.getOrDefault(student.id(), ""));
        sheets(json, grade);
        json.writePOJOField(
            "furtherParts",
            inParts.contains(student.id()) ? PartRecord.of(lab, assignment, student) : List.of());
        if (signals != null) {
          json.writePOJOField("signals", signals.of(student));
        }
        log(json, logged.contains(student.id()) ? lab.log().only(assignment, student) : List.of());
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  private void course(JsonGenerator json) throws IOException {
    Course course = assignment.course();
    json.writeObjectFieldStart("course");
    json.writeStringField("title", course.title());
    json.writeStringField("timeZone", Zones.nameOf(course.zone()));
    json.writeBooleanField("madeUp", course.madeUp());
    json.writeEndObject();
  }

  private void assignment(JsonGenerator json) throws IOException {
    Grading grading = assignment.grading();
    json.writeObjectFieldStart("assignment");
    json.writeNumberField("id", assignment.id());
    json.writeStringField("title", assignment.title());
    terms(json, assignment.settings().schedule(), assignment.settings().rules().attempts());
    json.writePOJOField("groups", assignment.settings().groups());
    json.writeStringField("marking", grading.marking().id());
    json.writeStringField("counted", Messages.idOf(grading.counted()));
    decimal(json, "maxPoints", grading.points());
    json.writeStringField("rounding", Messages.idOf(grading.scale().rounding()));
    decimal(json, "passMark", grading.scale().passMark());
    json.writeBooleanField("defenceRequired", grading.waitsForDefence());
    decimal(json, "lateFactor", grading.lateFactor());
    decimal(json, "slipPenalty", grading.slipPenalty());
    json.writePOJOField("weights", new TreeMap<>(grading.weights()));
    json.writeEndObject();
  }

  private static void terms(JsonGenerator json, Schedule schedule, int attempts)
      throws IOException {
    json.writeStringField("opens", schedule.opens().toString());
    json.writeStringField("due", schedule.due().toString());
    json.writeStringField("closes", schedule.closes().toString());
    json.writeNumberField("attemptsAllowed", attempts);
  }

  private static void identity(JsonGenerator json, Student student) throws IOException {
    json.writeStringField("name", student.name());
    json.writeStringField("group", student.group());
    json.writeNumberField("number", student.number());
    json.writeStringField("email", student.identity().email());
    json.writeStringField("id", student.identity().externalId());
    json.writeBooleanField("removed", student.removed());
  }

  private void grade(JsonGenerator json, Grade grade) throws IOException {
    terms(json, assignment.scheduleFor(grade.student()), assignment.attemptsFor(grade.student()));
    json.writeNumberField("variant", grade.variant());
    json.writeStringField("status", Messages.idOf(Progress.of(grade)));
    decimal(json, "points", grade.points());
    decimal(json, "score", grade.score());
    json.writePOJOField("passed", grade.passed());
    json.writePOJOField(
        "defence",
        grade.defence() == null
            ? null
            : new DefenceJson(grade.hasDefended(), Objects.toString(grade.defenceAt(), null)));
    json.writeBooleanField("late", grade.late());
    json.writeBooleanField("overridden", grade.overridden());
  }

  private static void parts(JsonGenerator json, Grade grade) throws IOException {
    json.writeObjectFieldStart("parts");
    for (GradeLine part : grade.parts()) {
      decimal(json, part.id(), part.earned());
    }
    json.writeEndObject();
  }

  private static void overrides(JsonGenerator json, List<Overrides.Entry> overrides)
      throws IOException {
    json.writeArrayFieldStart("overrides");
    for (Overrides.Entry override : overrides) {
      json.writeStartObject();
      json.writeStringField("part", override.part());
      decimal(json, "percent", Score.rounded(override.share().multiply(100)));
      json.writeStringField("reason", override.reason());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void sheets(JsonGenerator json, Grade grade) throws IOException {
    Schedule schedule = assignment.scheduleFor(grade.student());
    List<HandedInSheets.Raw> sheets =
        grade.opened() ? lab.submissions().raw(assignment, grade.student()) : List.of();
    json.writeArrayFieldStart("attempts");
    int place = 0;
    for (Attempt attempt : grade.attempts()) {
      json.writeStartObject();
      json.writeNumberField("number", attempt.number());
      json.writeStringField("submittedAt", attempt.submittedAt().toString());
      json.writeBooleanField("late", schedule.isLate(attempt.submittedAt()));
      json.writeBooleanField("onPaper", attempt.onPaper());
      json.writeBooleanField("counts", attempt.equals(grade.counted()));
      score(json, attempt.score(scheme));
      HandedInSheets.Raw sheet = sheets.get(++place);
      diagnoses(json, sheet.diagnoses());
      sheet(json, sheet);
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeFieldName("draft");
    if (sheets.isEmpty()) {
      json.writeNull();
    } else {
      json.writeStartObject();
      sheet(json, sheets.get(0));
      json.writeEndObject();
    }
  }

  private void score(JsonGenerator json, Score score) throws IOException {
    decimal(json, "score", score.total());
    json.writeObjectFieldStart("parts");
    for (SheetSection part : SheetSection.values()) {
      if (scheme.weight(part) > 0) {
        decimal(json, part.id(), score.earned(part));
      }
    }
    json.writeEndObject();
  }

  private static void diagnoses(JsonGenerator json, Map<Mistake, Confidence> diagnoses)
      throws IOException {
    json.writeArrayFieldStart("diagnoses");
    for (Map.Entry<Mistake, Confidence> diagnosis : diagnoses.entrySet()) {
      json.writeStartObject();
      json.writeStringField("id", diagnosis.getKey().id());
      json.writeStringField("kind", diagnosis.getKey().kind().id());
      json.writeStringField("confidence", diagnosis.getValue().id());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void sheet(JsonGenerator json, HandedInSheets.Raw sheet) throws IOException {
    ServedTask served = sheet.served();
    json.writeNumberField("variant", served.variant());
    json.writeObjectFieldStart("task");
    json.writeStringField("text", served.task().text().toString());
    json.writeStringField("pattern", served.task().pattern().toString());
    json.writeNumberField("prime", served.task().prime());
    json.writeNumberField("radix", served.task().radix());
    json.writeEndObject();
    json.writePOJOField("coding", served.coding().byLetter());
    json.writeBooleanField("codingFixed", served.codingFixed());
    json.writeFieldName("typed");
    json.writeRawValue(sheet.typedJson());
  }

  private static void log(JsonGenerator json, List<ChangeLog.Entry> entries) throws IOException {
    json.writeArrayFieldStart("log");
    for (ChangeLog.Entry entry : entries) {
      Change change = entry.change();
      json.writeStartObject();
      json.writeStringField("at", entry.at().toString());
      json.writeStringField("by", entry.author());
      json.writeStringField("kind", Messages.idOf(change.kind()));
      json.writeStringField("subject", change.subject());
      json.writeStringField("before", change.before());
      json.writeStringField("after", change.after());
      json.writeStringField("reason", change.reason());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void decimal(JsonGenerator json, String name, @Nullable BigDecimal number)
      throws IOException {
    json.writeNumberField(name, number == null ? null : number.stripTrailingZeros());
  }
}
