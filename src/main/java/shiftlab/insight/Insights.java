package shiftlab.insight;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.apache.commons.numbers.fraction.BigFraction;
import shiftlab.account.Student;
import shiftlab.assignment.Assignment;
import shiftlab.db.Database;
import shiftlab.grade.Grade;
import shiftlab.grade.GradeLine;
import shiftlab.grade.Grades;
import shiftlab.http.Messages;
import shiftlab.insight.Insight.PartSuccess;
import shiftlab.insight.Insight.Success;
import shiftlab.marking.diagnosis.Mistake;
import shiftlab.part.worksheet.HandedInSheets;
import shiftlab.sheet.ComparedSheet;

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
              parts(chosen),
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

  /**
   * The half of a student's sheet that shows the mistake. Empty if the attempt has gone meanwhile.
   */
  Optional<ComparedSheet> example(
      Assignment assignment, Insight.Sighting sighting, Mistake mistake, Messages messages) {
    return sheets
        .find(assignment, sighting.student().id(), sighting.attempt())
        .map(sheet -> sheet.showing(mistake, assignment, messages));
  }

  private static List<PartSuccess> parts(List<Grade> grades) {
    Map<String, Success> byId = new LinkedHashMap<>();
    for (Grade grade : grades) {
      for (GradeLine line : grade.lines()) {
        Success success = byId.computeIfAbsent(line.id(), unused -> new Success());
        BigFraction share = line.share();
        if (share != null) {
          success.counted().add(100 * share.doubleValue());
        }
      }
      grade.main().attempts().stream()
          .limit(1)
          .flatMap(first -> first.lines().stream())
          .forEach(
              line -> {
                Success success = byId.get(line.id());
                BigFraction share = line.share();
                if (success != null && share != null) {
                  success.first().add(100 * share.doubleValue());
                }
              });
    }
    return byId.entrySet().stream()
        .map(part -> new PartSuccess(part.getKey(), part.getValue()))
        .toList();
  }
}
