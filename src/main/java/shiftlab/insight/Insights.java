package shiftlab.insight;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import shiftlab.account.Student;
import shiftlab.assignment.Assignment;
import shiftlab.db.Database;
import shiftlab.grade.Grade;
import shiftlab.grade.Grades;
import shiftlab.part.worksheet.HandedInSheets;

/** Works out what a class's work shows, from the grades and the worksheets that were handed in. */
public record Insights(Database database, Grades grades, HandedInSheets sheets) {
  /** What the work of some of an assignment's students shows, as it stands at one moment. */
  public Insight of(Assignment assignment, Predicate<Student> covered) {
    return database.snapshot(
        () -> {
          List<Grade> chosen =
              grades.of(assignment).stream()
                  .filter(grade -> covered.test(grade.student()))
                  .toList();
          SheetSurvey survey = new SheetSurvey(sheets, assignment, chosen);
          return new Insight(
              chosen.stream()
                  .map(Grade::score)
                  .filter(Objects::nonNull)
                  .map(BigDecimal::doubleValue)
                  .sorted()
                  .toList(),
              Insight.parts(chosen),
              survey.cells(),
              VariantMeans.of(chosen, assignment.grading().scheme()),
              survey.findings());
        });
  }

  /** The mistake that most of these students surely made. */
  public Optional<Insight.Finding> commonest(Assignment assignment, List<Grade> chosen) {
    return new SheetSurvey(sheets, assignment, chosen)
        .findings().stream().findFirst().filter(finding -> finding.sure() > 0);
  }
}
