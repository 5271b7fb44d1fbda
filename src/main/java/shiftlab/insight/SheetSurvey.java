package shiftlab.insight;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import shiftlab.account.Student;
import shiftlab.assignment.Assignment;
import shiftlab.attempt.Attempt;
import shiftlab.grade.Grade;
import shiftlab.grade.PartResult;
import shiftlab.grade.ScoredAttempt;
import shiftlab.insight.Insight.Sighting;
import shiftlab.marking.Cell;
import shiftlab.marking.SheetSection;
import shiftlab.marking.Verdict;
import shiftlab.marking.diagnosis.Confidence;
import shiftlab.marking.diagnosis.Mistake;
import shiftlab.part.Part;
import shiftlab.part.Parts;
import shiftlab.part.worksheet.Digest;
import shiftlab.part.worksheet.HandedInSheets;

/**
 * Counts how often each cell of some students' worksheets was right, and who made each mistake,
 * there or in a further part.
 */
final class SheetSurvey {
  private final Set<SheetSection> asked;
  private final Map<Cell, Insight.Success> cells = new HashMap<>();
  private final Map<Mistake, Map<Integer, Sighting>> sightings = new EnumMap<>(Mistake.class);

  SheetSurvey(HandedInSheets sheets, Parts parts, Assignment assignment, List<Grade> grades) {
    asked = assignment.grading().sheetSections();
    List<Part> further = parts.furtherIn(assignment.grading());
    for (Grade grade :
        grades.stream().sorted(Comparator.comparingInt(one -> one.student().id())).toList()) {
      grade.main().attempts().stream()
          .map(ScoredAttempt::attempt)
          .sorted(Comparator.comparingInt(Attempt::number))
          .forEach(attempt -> add(grade, sheets.digest(assignment, attempt)));
      further.forEach(
          part -> grade.result(part.id()).ifPresent(result -> add(grade.student(), part, result)));
    }
  }

  /** In the order of the sheet, one kind after another. */
  SortedMap<Cell, Insight.Success> cells() {
    SortedMap<Cell, Insight.Success> sorted =
        new TreeMap<>(Comparator.comparing(Cell::kind).thenComparingInt(Cell::index));
    sorted.putAll(cells);
    return sorted;
  }

  /**
   * The commonest first. Only sure diagnoses count for that, since guesses fit some mistake or
   * other by chance.
   */
  List<Insight.Finding> findings() {
    Comparator<Sighting> clearest = Comparator.comparing(sighting -> !sighting.sure());
    return sightings.entrySet().stream()
        .map(
            found ->
                new Insight.Finding(
                    found.getKey(), found.getValue().values().stream().sorted(clearest).toList()))
        .sorted(
            Comparator.comparingLong(Insight.Finding::sure)
                .thenComparingInt(finding -> finding.students().size())
                .reversed())
        .toList();
  }

  private void add(Grade grade, Digest digest) {
    ScoredAttempt counted = grade.main().counted();
    boolean first = grade.main().attempts().get(0).number() == digest.attempt();
    boolean counts = counted != null && counted.number() == digest.attempt();
    if (first || counts) {
      digest.forEachCell((cell, verdict) -> tally(cell, verdict, first, counts));
    }
    digest
        .diagnoses()
        .forEach(
            (mistake, confidence) ->
                add(
                    mistake,
                    new Sighting(
                        grade.student(),
                        null,
                        digest.attempt(),
                        confidence == Confidence.SURE,
                        counts)));
  }

  private void add(Student student, Part part, PartResult result) {
    for (ScoredAttempt attempt : result.attempts()) {
      boolean counts = attempt.equals(result.foremost().orElseThrow());
      part.mistakesIn(attempt.attempt())
          .forEach(
              mistake -> add(mistake, new Sighting(student, part, attempt.number(), true, counts)));
    }
  }

  private void add(Mistake mistake, Sighting sighting) {
    sightings
        .computeIfAbsent(mistake, unused -> new LinkedHashMap<>())
        .merge(sighting.student().id(), sighting, SheetSurvey::merged);
  }

  /** A carried cell is a step done rightly, so it is a success. */
  private void tally(Cell cell, Verdict verdict, boolean first, boolean counts) {
    if (asked.contains(cell.kind().section())) {
      Insight.Success success = cells.computeIfAbsent(cell, unused -> new Insight.Success());
      int value = verdict == Verdict.CORRECT || verdict == Verdict.CARRIED ? 100 : 0;
      if (first) {
        success.first().add(value);
      }
      if (counts) {
        success.counted().add(value);
      }
    }
  }

  private static Sighting merged(Sighting earlier, Sighting later) {
    Sighting clearer = later.sure() && !earlier.sure() ? later : earlier;
    return new Sighting(
        clearer.student(),
        clearer.part(),
        clearer.attempt(),
        clearer.sure(),
        earlier.inCounted() || later.inCounted());
  }
}
