package shiftlab.roster.list;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import shiftlab.roster.list.RosterChoices.Place;
import shiftlab.roster.list.Transfer.Outcome;
import shiftlab.roster.list.Transfer.Side;

/**
 * Finds the students who have moved between groups, by notes such as "переведена до КН-22".
 *
 * @param pairs the transfers whose student is on the lists of both groups
 * @param former the rows in groups that their students have left, each with the note that says so
 */
record Transfers(List<Transfer> pairs, Map<Place, String> former) {
  static final Transfers NONE = new Transfers(List.of(), Map.of());

  /** Bounds the work on a list of one repeated name. */
  private static final int MAX_NAMESAKES = 20;

  private static final Pattern NOTE =
      Pattern.compile("(?iU)\\b(перев[ео]д|перев[іе][влз]|перев\\.|перейш|перехід|transfer|moved)");
  private static final String GROUP =
      " (?:(?iu:груп[иуі]|гр\\.|group) ?)?(" + GroupNames.CODE + ")";
  private static final Pattern TO = Pattern.compile("(?<!\\p{L})(?iu:до|[ву]|на|to)" + GROUP);
  private static final Pattern FROM = Pattern.compile("(?<!\\p{L})(?iu:[іи]?з|зі|с|from)" + GROUP);

  static boolean isNote(String text) {
    return NOTE.matcher(text).find();
  }

  static Transfers among(List<Side> people, RosterChoices choices) {
    Map<String, List<Side>> byName =
        people.stream()
            .collect(
                Collectors.groupingBy(Transfers::key, LinkedHashMap::new, Collectors.toList()));
    List<Transfer> pairs = new ArrayList<>();
    Map<Place, String> former = new HashMap<>();
    for (List<Side> namesakes : byName.values()) {
      List<Side> open = new ArrayList<>(namesakes);
      for (Side noted : namesakes) {
        if (noted.note().isEmpty() || !open.remove(noted)) {
          continue;
        }
        Optional<Side> other = counterpart(noted, open);
        if (other.isPresent()) {
          open.remove(other.get());
          Transfer pair = new Transfer(noted, other.get(), likely(noted, other.get()));
          pairs.add(pair);
          left(pair, choices.transfers().apply(pair))
              .ifPresent(side -> former.put(side.place(), noted.note()));
        } else if (leadsAway(noted)) {
          former.put(noted.place(), noted.note());
        }
      }
    }
    return new Transfers(List.copyOf(pairs), former);
  }

  boolean isPaired(Place place) {
    return pairs.stream()
        .anyMatch(
            pair -> pair.first().place().equals(place) || pair.second().place().equals(place));
  }

  private static Optional<Side> left(Transfer pair, Outcome outcome) {
    return switch (outcome) {
      case FIRST -> Optional.of(pair.second());
      case SECOND -> Optional.of(pair.first());
      case BOTH, UNKNOWN -> Optional.empty();
    };
  }

  /** The namesake in the group that the note names, or in any other group if it names none. */
  private static Optional<Side> counterpart(Side noted, List<Side> namesakes) {
    List<String> named =
        List.of(TO, FROM).stream()
            .flatMap(way -> named(way, noted.note()).stream())
            .filter(group -> !group.equals(group(noted)))
            .toList();
    return namesakes.stream()
        .limit(MAX_NAMESAKES)
        .filter(other -> !group(other).equals(group(noted)))
        .filter(other -> named.isEmpty() || named.contains(group(other)))
        .findFirst();
  }

  private static Outcome likely(Side first, Side second) {
    String notes = first.note() + "; " + second.note();
    List<String> to = named(TO, notes);
    List<String> from = named(FROM, notes);
    boolean inFirst = to.contains(group(first)) || from.contains(group(second));
    boolean inSecond = to.contains(group(second)) || from.contains(group(first));
    if (inFirst == inSecond) {
      return Outcome.UNKNOWN;
    }
    return inFirst ? Outcome.FIRST : Outcome.SECOND;
  }

  private static boolean leadsAway(Side row) {
    List<String> to = named(TO, row.note());
    return !group(row).isEmpty() && !to.isEmpty() && !to.contains(group(row));
  }

  private static List<String> named(Pattern way, String note) {
    return way.matcher(note).results().map(found -> GroupNames.key(found.group(1))).toList();
  }

  private static String group(Side row) {
    return GroupNames.key(row.entry().group());
  }

  /** The first two words of the name, since one of the lists may lack patronymics. */
  private static String key(Side row) {
    String name = row.entry().name().toLowerCase(Locale.ROOT).replaceAll("['’ʼ`]", "");
    return Arrays.stream(name.split(" ", -1)).limit(2).collect(Collectors.joining(" "));
  }
}
