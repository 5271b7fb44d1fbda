package shiftlab.part;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Student;

/**
 * The work in a {@link MarkingList}. Identical pieces with the same mark, or none, are one pile.
 */
public record Piles(List<Line> lines) {
  private static final int MOST_NOTES = 12;

  /** A pile, under the name of its first student. The path leads to where it is marked. */
  public record Line(
      Student student,
      int others,
      String path,
      Supplier<String> text,
      @Nullable BigDecimal mark,
      String note) {
    private static final int EXCERPT = 160;

    String excerpt() {
      String whole = text.get();
      return whole.codePointCount(0, whole.length()) <= EXCERPT
          ? whole
          : whole.substring(0, whole.offsetByCodePoints(0, EXCERPT)) + "…";
    }
  }

  /** Where a pile stands in the list. The number is 0 for work that no grade needs. */
  public record Place(
      int number, int total, long waiting, @Nullable String previous, @Nullable String next) {}

  /** A note, with the mark that went with it and the number of pieces that have both. */
  public record UsedNote(BigDecimal mark, String note, int uses) {}

  int pieces() {
    return lines.stream().mapToInt(line -> 1 + line.others()).sum();
  }

  int waiting() {
    return unmarked().mapToInt(line -> 1 + line.others()).sum();
  }

  /** How many marks the waiting pieces need. */
  long different() {
    return unmarked().count();
  }

  /** The index is −1 for work that is not in the list. */
  public Place place(int index) {
    return new Place(index + 1, lines.size(), different(), pathAt(index - 1), pathAt(index + 1));
  }

  /** The path of the first unmarked pile from that index on, going round to the start. */
  public Optional<String> waitingFrom(int index) {
    return IntStream.range(0, lines.size())
        .mapToObj(step -> lines.get((Math.max(0, index) + step) % lines.size()))
        .filter(line -> line.mark() == null)
        .findFirst()
        .map(Line::path);
  }

  /** The most used first. */
  public List<UsedNote> usedNotes() {
    Map<UsedNote, Integer> uses = new LinkedHashMap<>();
    for (Line line : lines) {
      BigDecimal mark = line.mark();
      if (mark != null && !line.note().isEmpty()) {
        uses.merge(new UsedNote(mark, line.note(), 0), 1 + line.others(), Integer::sum);
      }
    }
    return uses.entrySet().stream()
        .map(used -> new UsedNote(used.getKey().mark(), used.getKey().note(), used.getValue()))
        .sorted(Comparator.comparingInt(UsedNote::uses).reversed())
        .limit(MOST_NOTES)
        .toList();
  }

  private @Nullable String pathAt(int index) {
    return index < 0 || index >= lines.size() ? null : lines.get(index).path();
  }

  private Stream<Line> unmarked() {
    return lines.stream().filter(line -> line.mark() == null);
  }
}
