package shiftlab.learn.practice;

import io.javalin.http.HttpStatus;
import java.util.EnumSet;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import shiftlab.http.Form;
import shiftlab.http.Messages;
import shiftlab.http.NotationQuery;
import shiftlab.http.Refusal;
import shiftlab.http.Visit;
import shiftlab.marking.Skill;
import shiftlab.marking.diagnosis.Mistake;
import shiftlab.search.Coding;
import shiftlab.search.Notation;
import shiftlab.search.Solution;
import shiftlab.search.Task;
import shiftlab.variant.PracticeSize;

/**
 * A practice task, as its address names it. One that is to expose a mistake takes its size and its
 * skill from that mistake.
 */
record PracticeTask(
    long seed, PracticeSize size, Skill skill, @Nullable Mistake mistake, Notation notation) {
  private static final Pattern SEED = Pattern.compile("\\d{1,18}");

  /** Short enough to read out to a classmate. */
  private static final int FRESH_SEEDS = 1_000_000;

  static PracticeTask of(Visit visit) {
    String seed = visit.pathText("seed");
    if (!SEED.matcher(seed).matches()) {
      throw new Refusal(HttpStatus.NOT_FOUND, "practice.error.seed");
    }
    return of(Long.parseLong(seed), visit, PracticeSize.MEDIUM);
  }

  static PracticeTask fresh(Visit visit, PracticeSize usualSize) {
    return of(ThreadLocalRandom.current().nextInt(FRESH_SEEDS), visit, usualSize);
  }

  static PracticeTask exposing(Mistake mistake, long seed, Notation notation) {
    return new PracticeTask(seed, PracticeSize.MEDIUM, mistake.skill(), mistake, notation);
  }

  static Mistake mistake(String id) {
    return Mistake.byId(id)
        .orElseThrow(() -> new Refusal(HttpStatus.NOT_FOUND, "practice.error.mistake"));
  }

  private static PracticeTask of(long seed, Visit visit, PracticeSize usualSize) {
    Form query = visit.query();
    Notation notation = visit.messages().notation();
    return query.has("mistake")
        ? exposing(mistake(query.text("mistake")), seed, notation)
        : new PracticeTask(
            seed,
            chosen(query, "size", usualSize),
            chosen(query, "skill", Skill.ALL),
            null,
            notation);
  }

  private static <E extends Enum<E>> E chosen(Form query, String name, E usual) {
    Class<E> type = usual.getDeclaringClass();
    String known =
        EnumSet.allOf(type).stream().map(Messages::idOf).collect(Collectors.joining(", "));
    return Messages.constantOf(type, query.has(name) ? query.text(name) : Messages.idOf(usual))
        .orElseThrow(() -> new Refusal(HttpStatus.NOT_FOUND, "practice.error.choice", name, known));
  }

  Solution solve() {
    Task task = mistake == null ? size.task(seed) : PracticeSize.exposing(mistake, seed);
    return Solution.of(task, Coding.alphabetical(task));
  }

  /** The address of this task. It always has a query, so more can be added after an ampersand. */
  String path(PracticeMode mode) {
    return mode.path() + "/" + seed + query();
  }

  /** The address that leads to a new task of the same kind. */
  String anotherPath(PracticeMode mode) {
    return mode.path() + query();
  }

  private String query() {
    return NotationQuery.addedTo(
        mistake == null
            ? "?size=" + Messages.idOf(size) + "&skill=" + Messages.idOf(skill)
            : "?mistake=" + mistake.id(),
        notation);
  }
}
