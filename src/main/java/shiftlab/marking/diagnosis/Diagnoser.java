package shiftlab.marking.diagnosis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import shiftlab.marking.Cell;
import shiftlab.marking.Marks;
import shiftlab.marking.Sheet;

/**
 * Finds the mistakes that explain a sheet's wrong cells. It tries every rule of every {@link
 * Mistake}, and keeps the credible matches that no better one makes redundant.
 */
public final class Diagnoser {
  /**
   * Doubtful diagnoses are cut off beyond this count. Sure ones are all kept, since credit depends
   * on them.
   */
  private static final int MOST_WITH_DOUBTFUL = 3;

  private static final List<Suspect> SUSPECTS = suspects();

  /** One rule, with the mistake and the form that it recognises. */
  private record Suspect(Mistake mistake, String form, Rule rule) {}

  private Diagnoser() {}

  /** The diagnoses alone, best first. */
  public static List<Diagnosis> diagnose(Marks marks) {
    return examine(marks).diagnoses();
  }

  /**
   * The best guess for a wrong step on a sheet whose other cells were given. Given rolling steps
   * are left out, or they would speak against every faulty way to roll.
   */
  public static Optional<Diagnosis> ofStep(Sheet sheet, List<Cell> step) {
    Sheet own =
        sheet.without(
            cell -> cell.kind() == Cell.Kind.T && cell.index() > 0 && !step.contains(cell));
    Map<Cell, Diagnosis> byCell = examine(Marks.of(own)).byCell();
    return step.stream().map(byCell::get).filter(Objects::nonNull).findFirst();
  }

  public static Findings examine(Marks marks) {
    WrongCells wrong = WrongCells.of(marks);
    List<Evidence> found = gather(marks, wrong);
    for (Evidence evidence : found) {
      Marks converted = evidence.match().converted();
      if (converted != null && evidence.match().isConclusive()) {
        return throughConversion(marks, wrong, evidence, converted);
      }
    }
    return findings(marks, wrong, found);
  }

  private static List<Suspect> suspects() {
    List<Suspect> suspects = new ArrayList<>();
    for (Mistake mistake : Mistake.values()) {
      for (MistakeDefinition.Form form : mistake.definition().forms()) {
        form.rules().forEach(rule -> suspects.add(new Suspect(mistake, form.name(), rule)));
      }
    }
    return List.copyOf(suspects);
  }

  private static List<Evidence> gather(Marks marks, WrongCells wrong) {
    List<Evidence> found = new ArrayList<>();
    for (Suspect suspect : SUSPECTS) {
      Optional<Match> match = suspect.rule().match(marks, wrong);
      if (match.isPresent()) {
        Evidence evidence = new Evidence(suspect.mistake(), suspect.form(), match.get());
        if (evidence.isCredible(wrong)) {
          found.add(evidence);
        }
      }
    }
    found.sort(Evidence.BEST_FIRST);
    return found;
  }

  private static Findings findings(Marks marks, WrongCells wrong, List<Evidence> found) {
    List<Evidence> kept = new ArrayList<>();
    List<Diagnosis> diagnoses = new ArrayList<>();
    for (Evidence evidence : found) {
      if (!addsNothing(evidence, kept)) {
        kept.add(evidence);
        diagnoses.add(diagnosis(evidence, found));
      }
    }
    List<Diagnosis> shown = shortened(diagnoses);
    return new Findings(marks, shown, wrong.unknownMethods(shown), null);
  }

  /**
   * For a trace in another notation. The marking has misread its rows, so the other mistakes are
   * sought on the converted sheet.
   */
  private static Findings throughConversion(
      Marks marks, WrongCells wrong, Evidence evidence, Marks converted) {
    WrongCells stillWrong = WrongCells.of(converted);
    List<Evidence> others = gather(converted, stillWrong);
    others.removeIf(other -> other.match().converted() != null);
    Findings meant = findings(converted, stillWrong, others);
    Diagnosis notation = diagnosis(evidence, List.of());
    Set<Cell> marked = Set.copyOf(wrong.cells());
    List<Diagnosis> diagnoses = new ArrayList<>(List.of(notation));
    for (Diagnosis other : meant.diagnoses()) {
      diagnoses.add(other.withCells(other.cells().stream().filter(marked::contains).toList()));
    }
    List<Diagnosis> shown = shortened(diagnoses);
    return new Findings(
        marks, shown, wrong.unknownMethods(shown), new Findings.Conversion(notation, meant));
  }

  private static boolean addsNothing(Evidence evidence, List<Evidence> better) {
    return better.stream()
        .anyMatch(other -> other.mistake() == evidence.mistake() || other.supersedes(evidence));
  }

  private static Diagnosis diagnosis(Evidence evidence, List<Evidence> all) {
    boolean conclusive = evidence.match().isConclusive();
    List<Evidence> rivals = all.stream().filter(evidence::isRivalledBy).toList();
    return new Diagnosis(
        evidence.mistake(),
        conclusive && rivals.isEmpty() ? Confidence.SURE : Confidence.POSSIBLE,
        evidence.match().cells(),
        evidence.form(),
        conclusive
            && rivals.stream()
                .allMatch(rival -> rival.mistake().kind() == evidence.mistake().kind()));
  }

  private static List<Diagnosis> shortened(List<Diagnosis> diagnoses) {
    diagnoses.sort(Comparator.comparing(Diagnosis::confidence));
    int count = diagnoses.size();
    while (count > MOST_WITH_DOUBTFUL && !diagnoses.get(count - 1).isSure()) {
      count--;
    }
    return List.copyOf(diagnoses.subList(0, count));
  }
}
