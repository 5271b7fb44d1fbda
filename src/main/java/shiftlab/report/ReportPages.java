package shiftlab.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Instructor;
import shiftlab.account.Student;
import shiftlab.app.Lab;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.Grading;
import shiftlab.assignment.Studying;
import shiftlab.assignment.Teaching;
import shiftlab.attempt.ServedTask;
import shiftlab.grade.Grade;
import shiftlab.http.Link;
import shiftlab.http.Messages;
import shiftlab.http.Page;
import shiftlab.http.Visit;
import shiftlab.marking.Half;
import shiftlab.part.FurtherPart;
import shiftlab.part.worksheet.GradedSheets;
import shiftlab.part.worksheet.HandedInSheet;
import shiftlab.search.Coding;
import shiftlab.search.Task;
import shiftlab.sheet.ReportedSheet;
import shiftlab.solution.Formulas;

/**
 * The lab report, to print. The student's copy holds their own work and no verdict or right value,
 * so it is the same at every feedback level. The staff's copy adds the marks.
 */
public record ReportPages(Lab lab) {
  private record View(
      Assignment assignment,
      Student student,
      String checker,
      int year,
      List<String> tasks,
      @Nullable Given given,
      @Nullable Sheet sheet,
      boolean sheetMissing,
      List<ReportedParts.Section> parts,
      @Nullable ReportedMarks marks) {}

  /** The coding is empty while the student has yet to choose it. */
  private record Given(int variant, Task task, String coding, boolean replaced) {}

  private record Sheet(String handedIn, ReportedSheet tables) {}

  public void own(Visit visit, Studying at) {
    Messages messages = visit.messages();
    Assignment assignment = at.assignment();
    at.requireOpened(lab.now(), messages);
    visit.awaitTurnForHeavyWork();
    ServedTask served =
        hasVariant(assignment.grading()) ? GradedSheets.open(lab, at).served() : null;
    visit.show(page(at, served, null, messages).under(at.trail(messages)));
  }

  public void marked(Visit visit, Teaching staff, Student student) {
    Messages messages = visit.messages();
    Assignment assignment = staff.assignment();
    visit.awaitTurnForHeavyWork();
    ServedTask served =
        hasVariant(assignment.grading()) ? lab.works().taskOf(assignment, student) : null;
    visit.show(
        page(new Studying(student, assignment), served, staff.instructor(), messages)
            .under(staff.trail(messages, new Link(student.name(), staff.path(student)))));
  }

  private static boolean hasVariant(Grading grading) {
    return grading.hasWorksheet() || grading.asks(FurtherPart.COMPARISON);
  }

  private Page page(
      Studying at, @Nullable ServedTask served, @Nullable Instructor reader, Messages messages) {
    Assignment assignment = at.assignment();
    Student student = at.student();
    Grading grading = assignment.grading();
    boolean marked = reader != null;
    Grade grade = lab.grades().of(assignment, student);
    Optional<HandedInSheet> sheet =
        grade
            .foremost()
            .filter(attempt -> grading.hasWorksheet())
            .flatMap(attempt -> lab.submissions().find(assignment, student.id(), attempt.number()));
    ReportedParts further = new ReportedParts(lab, assignment, marked, messages);
    List<ReportedParts.Section> parts = further.of(grade);
    View view =
        new View(
            assignment,
            student,
            reader == null ? onlyInstructor(assignment) : reader.name(),
            lab.now().atZone(assignment.course().zone()).getYear(),
            tasks(grading, further, messages),
            served == null ? null : given(served, sheet),
            sheet.map(found -> sheet(assignment, found, marked, messages)).orElse(null),
            grading.hasWorksheet() && sheet.isEmpty(),
            parts,
            marked ? ReportedMarks.of(lab, assignment, grade, oral(parts), messages) : null);
    // Browsers name the PDF after the title.
    return Page.of("report/report", messages.get("report.title") + " — " + student.name(), view);
  }

  /** Of several, only the student knows who takes their report. */
  private String onlyInstructor(Assignment assignment) {
    List<Instructor> staff = lab.courses().staff(assignment.course());
    return staff.size() == 1 ? staff.get(0).name() : "";
  }

  private static List<String> tasks(Grading grading, ReportedParts further, Messages messages) {
    List<String> tasks = new ArrayList<>();
    for (Half half : Half.values()) {
      if (grading.askedParts().stream().anyMatch(part -> part.half() == half)) {
        tasks.add(messages.about("report.task", half));
      }
    }
    tasks.addAll(further.tasks());
    return tasks;
  }

  /** The task and the coding that the tables were worked for, where there are any. */
  private static Given given(ServedTask present, Optional<HandedInSheet> sheet) {
    ServedTask served = sheet.map(HandedInSheet::served).orElse(present);
    Optional<Coding> coding =
        sheet
            .map(found -> found.marks().sheet().coding())
            .or(() -> Optional.of(served.coding()).filter(unused -> served.codingFixed()));
    return new Given(
        served.variant(),
        served.task(),
        coding.map(found -> Formulas.coding(found.byLetter())).orElse(""),
        !served.task().equals(present.task()));
  }

  private static Sheet sheet(
      Assignment assignment, HandedInSheet submission, boolean marked, Messages messages) {
    String time = messages.time(submission.submittedAt(), assignment.course().zone());
    return new Sheet(
        messages.get("report.handed-in", submission.attempt(), time),
        ReportedSheet.of(submission, assignment.grading().askedParts(), marked, messages));
  }

  private static Set<String> oral(List<ReportedParts.Section> parts) {
    return parts.stream()
        .filter(ReportedParts.Section::oral)
        .map(ReportedParts.Section::id)
        .collect(Collectors.toSet());
  }
}
