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
import shiftlab.grade.ScoredAttempt;
import shiftlab.http.Messages;
import shiftlab.insight.Insight.PartSuccess;
import shiftlab.insight.Insight.Success;
import shiftlab.marking.diagnosis.Mistake;
import shiftlab.part.Parts;
import shiftlab.part.worksheet.HandedInSheets;
import shiftlab.sheet.ComparedSheet;

/** Works out what a class's work shows, from the grades and the work that was handed in. */
public record Insights(Database database, Grades grades, Parts parts, HandedInSheets sheets) {
  /** What the work of some of an assignment's students shows, as it stands at one moment. */
  public Insight of(Assignment assignment, Predicate<Student> covered) {
    return database.snapshot(
        () -> {
          List<Grade> chosen =
              grades.of(assignment).stream()
                  .filter(grade -> covered.test(grade.student()))
                  .toList();
          SheetSurvey survey = new SheetSurvey(sheets, parts, assignment, chosen);
          return new Insight(
              chosen.stream()
                  .map(Grade::score)
                  .filter(Objects::nonNull)
                  .map(BigDecimal::doubleValue)
                  .sorted()
                  .toList(),
              successIn(chosen),
              survey.cells(),
              VariantMeans.of(chosen, assignment.grading().scheme()),
              survey.findings());
        });
  }

  /** The mistake that most of these students surely made. */
  public Optional<Insight.Finding> commonest(Assignment assignment, List<Grade> chosen) {
    return new SheetSurvey(sheets, parts, assignment, chosen)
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

  private static List<PartSuccess> successIn(List<Grade> grades) {
    Map<String, PartSuccess> byId = new LinkedHashMap<>();
    for (Grade grade : grades) {
      for (GradeLine line : grade.lines()) {
        PartSuccess part =
            byId.computeIfAbsent(line.id(), id -> new PartSuccess(id, new Success()));
        add(part.success().counted(), line);
      }
      List<ScoredAttempt> attempts = grade.main().attempts();
      for (GradeLine line : attempts.isEmpty() ? List.<GradeLine>of() : attempts.get(0).lines()) {
        PartSuccess part = byId.get(line.id());
        if (part != null) {
          add(part.success().first(), line);
        }
      }
    }
    return List.copyOf(byId.values());
  }

  private static void add(Mean percent, GradeLine line) {
    BigFraction share = line.share();
    if (share != null) {
      percent.add(100 * share.doubleValue());
    }
  }
}
