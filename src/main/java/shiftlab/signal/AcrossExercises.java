package shiftlab.signal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import shiftlab.signal.Resemblance.Match;
import shiftlab.signal.Resemblance.Text;
import shiftlab.signal.Signal.Other;

/**
 * Finds programs that are alike although they are for different exercises, since one file can hold
 * several algorithms. Pairs within an exercise are not taken from here, where what all of its
 * students have from the textbook would not seem to be most of the class's.
 */
final class AcrossExercises {
  private final int mostTexts;
  private final List<Text> texts = new ArrayList<>();
  private final Map<Other, String> exercises = new HashMap<>();

  AcrossExercises(int mostTexts) {
    this.mostTexts = mostTexts;
  }

  boolean hasRoom() {
    return texts.size() < mostTexts;
  }

  void add(String part, Map<String, List<Text>> byExercise) {
    byExercise.forEach(
        (exercise, own) -> {
          for (Text text : own.subList(0, Math.min(own.size(), mostTexts - texts.size()))) {
            Other work = new Other(text.work().studentId(), text.work().attempt(), part);
            texts.add(new Text(work, text.prints()));
            exercises.put(work, exercise);
          }
        });
  }

  List<Signal> signals() {
    if (Set.copyOf(exercises.values()).size() < 2) {
      return List.of();
    }
    return Resemblance.among(texts, Resemblance.Rule.PROGRAMS).stream()
        .filter(
            match ->
                !Objects.equals(exercises.get(match.work()), exercises.get(match.others().get(0))))
        .map(AcrossExercises::signal)
        .toList();
  }

  private static Signal signal(Match match) {
    Other own = match.work();
    return new Signal(
        Signal.Kind.SIMILAR_PROGRAM,
        own.studentId(),
        own.part(),
        null,
        own.attempt(),
        match.others(),
        match.otherCount(),
        match.percent(),
        100);
  }

  /** Those about a student's part that has no signal yet. */
  static List<Signal> beyond(List<Signal> known, List<Signal> across) {
    Function<Signal, Other> subject = signal -> new Other(signal.studentId(), 0, signal.part());
    Set<Other> told =
        known.stream()
            .filter(signal -> signal.kind() == Signal.Kind.SIMILAR_PROGRAM)
            .map(subject)
            .collect(Collectors.toSet());
    return across.stream().filter(signal -> !told.contains(subject.apply(signal))).toList();
  }
}
