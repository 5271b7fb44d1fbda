package shiftlab.signal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import shiftlab.http.Link;
import shiftlab.http.Messages;
import shiftlab.part.written.Question;

/** One student's signals with their evidence, for {@code signal/signals :: list}. Staff only. */
public record SignalsView(List<Item> items) {
  /** {@code more} counts the classmates who have no link. */
  record Item(
      String kind,
      String name,
      String sentence,
      List<Link> classmates,
      int more,
      String caveat,
      SignalEvidence evidence) {}

  /** The signals are the student's own. */
  static SignalsView of(List<Signal> signals, EvidenceFinder finder, Messages messages) {
    Map<Object, List<Signal>> folded = new LinkedHashMap<>();
    for (Signal signal : signals) {
      Object key = signal.question() == null ? signal : Objects.requireNonNull(signal.part());
      folded.computeIfAbsent(key, unused -> new ArrayList<>()).add(signal);
    }

    return new SignalsView(
        folded.values().stream().map(group -> item(group, finder, messages)).toList());
  }

  /** The short name of each kind among these, once. */
  public static List<String> names(List<Signal> signals, Messages messages) {
    return signals.stream()
        .map(Signal::kind)
        .distinct()
        .sorted()
        .map(kind -> messages.about("signal.name", kind))
        .toList();
  }

  private static Item item(List<Signal> group, EvidenceFinder finder, Messages messages) {
    Signal first = group.get(0);
    List<Link> classmates =
        group.stream()
            .flatMap(signal -> signal.others().stream())
            .map(Signal.Other::studentId)
            .distinct()
            .flatMap(id -> finder.classmate(id).stream())
            .map(other -> new Link(other.name(), finder.at().path(other)))
            .toList();
    int most = group.stream().mapToInt(Signal::otherCount).max().orElse(0);
    return new Item(
        Messages.idOf(first.kind()),
        messages.about("signal.name", first.kind()),
        sentence(group, messages),
        classmates,
        Math.max(0, most - classmates.size()),
        messages.about("signal.caveat", first.kind()),
        finder.of(group));
  }

  private static String sentence(List<Signal> group, Messages messages) {
    Signal first = group.get(0);
    if (first.part() == null) {
      return messages.about(
          "signal.fact", first.kind(), first.found(), first.outOf(), first.attempt());
    }
    String part = messages.get("sheet.part." + first.part());
    if (!isControlQuestion(first.question())) {
      return messages.about("signal.fact", first.kind(), part, first.attempt(), first.found());
    }
    return messages.get(
        "signal.fact.questions",
        group.stream()
            .map(
                one ->
                    messages.get(
                        "signal.question", Objects.requireNonNull(one.question()), one.found()))
            .collect(Collectors.joining(", ")));
  }

  static boolean isControlQuestion(@Nullable Integer question) {
    return question != null && question != Question.CONCLUSION;
  }
}
