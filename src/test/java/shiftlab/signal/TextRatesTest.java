package shiftlab.signal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import shiftlab.signal.Resemblance.Rule;
import shiftlab.signal.TextCorpus.Disguise;
import shiftlab.signal.TextCorpus.Program;

/** Draws classes of every size from the corpus, in which one to six students copy. */
@Tag("slow")
class TextRatesTest {
  private static final int CLASSES = 200;

  /** A student who was copied from is counted as neither. */
  static final class Rates {
    int copiers;
    int copiersSeen;
    int honest;
    int honestSeen;

    <T> Rates over(
        List<T> corpus, BiFunction<T, Random, T> copy, Function<T, Fingerprints> read, Rule rule) {
      Random random = new Random(16);
      for (int drawn = 0; drawn < CLASSES; drawn++) {
        List<T> works = new ArrayList<>(corpus);
        Collections.shuffle(works, random);
        int authors = 3 + random.nextInt(corpus.size() - 2);
        works.subList(authors, works.size()).clear();
        Set<Integer> copied = new HashSet<>();
        for (int left = 1 + random.nextInt(6); left > 0; left--) {
          int source = random.nextInt(2);
          copied.add(source);
          works.add(copy.apply(works.get(source), random));
        }
        Set<Integer> seen = seen(works.stream().map(read).toList(), rule);
        copiers += works.size() - authors;
        copiersSeen += (int) seen.stream().filter(id -> id >= authors).count();
        honest += authors - copied.size();
        honestSeen +=
            (int) seen.stream().filter(id -> id < authors && !copied.contains(id)).count();
      }
      return this;
    }

    void assertGood(String name) {
      System.out.printf(
          "%s: copiers %d of %d, honest %d of %d%n",
          name, copiersSeen, copiers, honestSeen, honest);
      assertThat((double) copiersSeen / copiers).isGreaterThanOrEqualTo(0.9);
      assertThat((double) honestSeen / honest).isLessThanOrEqualTo(0.02);
    }
  }

  static Set<Integer> seen(List<Fingerprints> works, Rule rule) {
    List<Resemblance.Text> texts =
        IntStream.range(0, works.size())
            .mapToObj(id -> new Resemblance.Text(new Signal.Other(id, 1), works.get(id)))
            .toList();
    return Resemblance.among(texts, rule).stream()
        .map(match -> match.work().studentId())
        .collect(Collectors.toSet());
  }

  @ParameterizedTest
  @EnumSource
  void copiedProgramsAreSeenAndIndependentOnesAreNot(Disguise disguise) {
    Rates rates = new Rates();
    for (List<Program> programs :
        TextCorpus.programs().stream().collect(Collectors.groupingBy(Program::exercise)).values()) {
      rates.over(
          programs,
          (program, random) -> TextCorpus.copy(program, disguise, random),
          program -> ProgramReader.prints(program.name(), program.source()),
          Rule.PROGRAMS);
    }
    rates.assertGood("Programs, " + disguise);
  }

  @ParameterizedTest
  @CsvSource({"2, false", "2, true", "3, false", "3, true", "5, false", "5, true"})
  void copiedAnswersAreSeenAndIndependentOnesAreNot(int question, boolean reworded) {
    new Rates()
        .over(
            TextCorpus.answers(question),
            (answer, random) -> reworded ? TextCorpus.reworded(answer, random) : answer,
            new AnswerReader(List.of())::prints,
            Rule.ANSWERS)
        .assertGood("Question " + question + (reworded ? ", reworded" : ""));
  }
}
