package shiftlab.signal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import shiftlab.signal.FingerprintIndex.Overlap;
import shiftlab.signal.Signal.Other;

/**
 * Finds the students whose texts are alike, among the work on one exercise or question. A
 * fingerprint weighs less the more independent texts have it. Near copies count as one text for
 * that, so a text does not become commonplace by being copied a lot.
 */
final class Resemblance {

  /** Near copies differ in at most so many fingerprints, so a shared template does not make one. */
  private static final int MOST_APART = 24;

  /** Fewer independent texts than this are not "most of the class", however small it is. */
  private static final int CROWD = 4;

  /**
   * How alike two texts must be.
   *
   * @param least the fingerprints that two texts must share; their weight must be half of that
   * @param share what they must share of the lighter text's weight
   * @param near what near copies share of the longer text
   */
  record Rule(int least, double share, double near) {
    static final Rule PROGRAMS = new Rule(20, 0.6, 0.7);
    static final Rule ANSWERS = new Rule(8, 0.55, 0.6);
  }

  record Text(Other work, Fingerprints prints) {}

  /** {@code percent} is how much of the shorter text is shared with the first of the others. */
  record Match(Other work, List<Other> others, int otherCount, int percent) {}

  private record Pair(int one, int other, int percent) {}

  /**
   * A link to a text that was found to be alike. Every text has one to itself, for the students who
   * share it.
   */
  private record Tie(int text, int percent) {}

  private final Rule rule;

  /** For each different text, the students who have it, with their last attempt that does. */
  private final List<List<Other>> holders = new ArrayList<>();

  private final List<List<Tie>> ties = new ArrayList<>();
  private final FingerprintIndex index;
  private final Clusters alike;
  private final Map<Integer, Set<Integer>> studentsByCluster = new HashMap<>();

  /** The texts come by student and attempt. A student has one match at most. */
  static List<Match> among(List<Text> texts, Rule rule) {
    Resemblance resemblance = new Resemblance(texts, rule);
    resemblance.tie();
    return resemblance.matches();
  }

  private Resemblance(List<Text> texts, Rule rule) {
    this.rule = rule;
    Map<Fingerprints, Map<Integer, Other>> different = new LinkedHashMap<>();
    for (Text text : texts) {
      if (text.prints().size() >= rule.least()) {
        different
            .computeIfAbsent(text.prints(), unused -> new TreeMap<>())
            .put(text.work().studentId(), text.work());
      }
    }
    for (Map<Integer, Other> students : different.values()) {
      ties.add(new ArrayList<>(List.of(new Tie(holders.size(), 100))));
      holders.add(List.copyOf(students.values()));
    }
    index = new FingerprintIndex(List.copyOf(different.keySet()));
    alike = new Clusters(holders.size());
  }

  private void tie() {
    int count = holders.size();
    Clusters copies = new Clusters(count);
    List<Pair> pairs = new ArrayList<>();
    for (int text = 0; text < count; text++) {
      for (int other : index.candidates(text, this::soleAuthor)) {
        Overlap overlap = index.overlap(text, other);
        if (overlap.shared() >= rule.near() * overlap.longer() && overlap.apart() <= MOST_APART) {
          copies.join(text, other);
        }
        // Most pairs share too little to be worth weighing.
        if (overlap.shared() >= Math.max(rule.least(), rule.share() / 2 * overlap.shorter())) {
          pairs.add(new Pair(text, other, 100 * overlap.shared() / overlap.shorter()));
        }
      }
    }
    // One student's attempts are not independent either.
    Map<Integer, Integer> firstTexts = new HashMap<>();
    int[] sources =
        IntStream.range(0, count)
            .map(copies::of)
            .map(first -> firstTexts.computeIfAbsent(firstHolder(first), unused -> first))
            .toArray();
    index.weigh(text -> sources[text], sharing -> weight(sharing, firstTexts.size()));
    for (Pair pair : pairs) {
      FingerprintIndex.Weights weights = index.weights(pair.one(), pair.other());
      if (weights.shared() >= Math.max(rule.least() / 2.0, rule.share() * weights.lighter())) {
        ties.get(pair.one()).add(new Tie(pair.other(), pair.percent()));
        ties.get(pair.other()).add(new Tie(pair.one(), pair.percent()));
        alike.join(pair.one(), pair.other());
      }
    }
  }

  /** 1 for what only a pair has, falling to 0 for what most have. */
  private static double weight(int sharing, int all) {
    if (sharing >= CROWD && 2 * sharing > all) {
      return 0;
    }
    return sharing <= 2 ? 1 : 1 - Math.log(sharing - 1) / Math.log(all);
  }

  private int firstHolder(int text) {
    return holders.get(text).get(0).studentId();
  }

  /** A text that several students have gets a number that is nobody's id. */
  private int soleAuthor(int text) {
    return holders.get(text).size() == 1 ? firstHolder(text) : -1 - text;
  }

  private List<Match> matches() {
    for (int text = 0; text < holders.size(); text++) {
      Set<Integer> students =
          studentsByCluster.computeIfAbsent(alike.of(text), unused -> new HashSet<>());
      holders.get(text).forEach(holder -> students.add(holder.studentId()));
    }
    Comparator<Match> telling =
        Comparator.comparingInt(Match::percent).thenComparingInt(match -> match.work().attempt());
    Map<Integer, Match> best = new TreeMap<>();
    for (int text = 0; text < holders.size(); text++) {
      ties.get(text).sort(Comparator.comparingInt(Tie::percent).reversed());
      for (Other holder : holders.get(text)) {
        Match match = match(holder, text);
        if (!match.others().isEmpty()) {
          best.merge(holder.studentId(), match, (a, b) -> telling.compare(a, b) > 0 ? a : b);
        }
      }
    }
    return List.copyOf(best.values());
  }

  /** Not every pair of a large cluster was compared, so there the count is the cluster's. */
  private Match match(Other own, int text) {
    Map<Integer, Other> others = new LinkedHashMap<>();
    int percent = 0;
    for (Tie tie : ties.get(text)) {
      for (Other other : holders.get(tie.text())) {
        if (other.studentId() == own.studentId() || others.containsKey(other.studentId())) {
          continue;
        }
        if (others.size() == Signal.MOST_OTHERS) {
          int all = studentsByCluster.getOrDefault(alike.of(text), Set.of()).size();
          return new Match(own, List.copyOf(others.values()), all - 1, percent);
        }
        others.put(other.studentId(), other);
        percent = Math.max(percent, tie.percent());
      }
    }
    return new Match(own, List.copyOf(others.values()), others.size(), percent);
  }

  /** Disjoint sets of texts, each known by its first. */
  private static final class Clusters {
    private final int[] parents;

    Clusters(int count) {
      parents = IntStream.range(0, count).toArray();
    }

    int of(int text) {
      int at = text;
      while (parents[at] != at) {
        parents[at] = parents[parents[at]];
        at = parents[at];
      }
      return at;
    }

    void join(int one, int other) {
      int left = of(one);
      int right = of(other);
      parents[Math.max(left, right)] = Math.min(left, right);
    }
  }
}
