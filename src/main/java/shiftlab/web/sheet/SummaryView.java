package shiftlab.web.sheet;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import shiftlab.marking.Cell;
import shiftlab.marking.Part;
import shiftlab.marking.Score;
import shiftlab.marking.Verdict;
import shiftlab.marking.diagnosis.Diagnosis;
import shiftlab.marking.diagnosis.Findings;
import shiftlab.web.page.Messages;

/** The head of the feedback: the score, where to start again, and the mistakes by name. */
record SummaryView(
    String exactScore,
    String score,
    String headline,
    List<PartScore> parts,
    @Nullable CostsView costs,
    List<String> unearned,
    List<Place> firstWrong,
    List<Finding> findings,
    List<Unknown> unknownMethods,
    boolean otherCoding,
    boolean carries,
    boolean withholds,
    List<Replay> replays) {

  record PartScore(String id, String name, String earned, int weight) {}

  record Place(String cell, String half, String label) {}

  record Finding(
      String id,
      String confidence,
      String path,
      String statement,
      String advice,
      List<Place> cells) {}

  record Unknown(String statement, Place first) {}

  static SummaryView of(
      SheetState.Marked marked,
      Set<Part> asked,
      @Nullable CellFeedback feedback,
      Messages messages) {
    Score score = marked.score();
    BigDecimal total = score.total();
    List<PartScore> parts =
        Arrays.stream(Part.values())
            .filter(asked::contains)
            .map(
                part ->
                    new PartScore(
                        part.id(),
                        messages.get("sheet.part." + part.id()),
                        messages.decimal(score.earned(part)),
                        score.scheme().weight(part)))
            .toList();
    String exact = total.stripTrailingZeros().toPlainString();
    if (feedback == null) {
      return new SummaryView(
          exact,
          messages.decimal(total),
          messages.get("sheet.headline.score"),
          parts,
          null,
          marked.assessment().unsupported().stream()
              .map(half -> messages.about("sheet.unearned", half))
              .toList(),
          List.of(),
          List.of(),
          List.of(),
          false,
          false,
          false,
          List.of());
    }
    Findings findings = marked.assessment().findings();
    return new SummaryView(
        exact,
        messages.decimal(total),
        headline(marked, asked, messages),
        parts,
        marked.marks().sheet().isBlank() ? null : CostsView.of(marked.assessment(), messages),
        List.of(),
        places(feedback.firstWrong(), messages),
        findings.diagnoses().stream().map(diagnosis -> finding(diagnosis, messages)).toList(),
        findings.unknownMethods().stream().map(series -> unknown(series, messages)).toList(),
        feedback.suggestsOtherCoding(),
        marked.marks().verdicts().containsValue(Verdict.CARRIED),
        feedback.withholdsValues(),
        feedback.replays());
  }

  private static String headline(SheetState.Marked marked, Set<Part> asked, Messages messages) {
    int wrong = marked.marks().cellsThatAre(Verdict.WRONG).size();
    if (wrong > 0) {
      int carried = marked.marks().cellsThatAre(Verdict.CARRIED).size();
      return messages.get(
          carried > 0 ? "sheet.headline.carried" : "sheet.headline.wrong", wrong, carried);
    }
    if (marked.marks().sheet().isBlank()) {
      return messages.get("sheet.headline.blank");
    }
    boolean complete =
        asked.stream().allMatch(part -> marked.score().share(part).equals(BigFraction.ONE));
    return messages.get(complete ? "sheet.headline.right" : "sheet.headline.unfinished");
  }

  private static Finding finding(Diagnosis diagnosis, Messages messages) {
    Wording wording = Wording.of(diagnosis, messages);
    return new Finding(
        diagnosis.mistake().id(),
        diagnosis.confidence().id(),
        wording.path(),
        wording.statement(diagnosis.confidence()),
        wording.advice(),
        places(diagnosis.cells().stream().limit(1).toList(), messages));
  }

  private static Unknown unknown(List<Cell> series, Messages messages) {
    Part part = series.get(series.size() - 1).kind().part();
    return new Unknown(
        messages.get("sheet.unknown", messages.get("sheet.part." + part.id())),
        places(series.subList(0, 1), messages).get(0));
  }

  private static List<Place> places(Collection<Cell> cells, Messages messages) {
    return cells.stream()
        .map(
            cell ->
                new Place(
                    cell.name(),
                    messages.about("sheet.half", cell.half()),
                    CellViews.label(cell, messages)))
        .toList();
  }
}
