package shiftlab.part.worksheet;

import io.javalin.http.HttpStatus;
import java.math.BigDecimal;
import java.time.ZonedDateTime;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import shiftlab.attempt.ServedTask;
import shiftlab.grade.Change;
import shiftlab.grade.ChangeLog;
import shiftlab.grade.ScoredAttempt;
import shiftlab.http.Fragment;
import shiftlab.http.Messages;
import shiftlab.http.Page;
import shiftlab.http.Refusal;
import shiftlab.marking.Half;
import shiftlab.marking.typed.TypedSheet;
import shiftlab.part.AttemptRow;
import shiftlab.part.Holds;
import shiftlab.part.Part;
import shiftlab.part.PartVisit;
import shiftlab.part.Standing;
import shiftlab.search.Solution;
import shiftlab.search.Task;
import shiftlab.sheet.ComparedSheet;
import shiftlab.sheet.SheetState;
import shiftlab.sheet.SheetView;
import shiftlab.solution.SolutionView;

/**
 * Shows worksheets that were handed in, and their worked solutions, to their student and to staff.
 */
record SheetPages(HandedInSheets sheets, ChangeLog log, Holds holds) {
  private static final BigDecimal FULL_SCORE = BigDecimal.valueOf(100);

  private record AttemptView(AttemptRow attempt, SheetView sheet, boolean playersHeld) {}

  /** {@code done} says that the attempt that counts is faultless. */
  private record Panel(
      Standing standing,
      boolean alone,
      boolean done,
      List<Change> withdrawals,
      boolean solutionShown,
      @Nullable String solutionLater) {}

  private record Marked(AttemptRow attempt, ComparedSheet compared) {}

  /** Before any attempt, staff see the draft, or else just the task. */
  private record Unsent(Task task, @Nullable SheetView draft) {}

  /** Why a solution is not shown: a message's key, and the time that it names, if any. */
  private record Withheld(String key, @Nullable ZonedDateTime until) {}

  Page attempt(PartVisit visit) {
    AttemptRow attempt = visit.attempt();
    SheetFeedback feedback = new SheetFeedback(visit, sheetOf(attempt));
    return Page.of(
        "part/worksheet/attempt",
        visit.messages().get("my.attempt", attempt.number()),
        new AttemptView(attempt, feedback.view(), feedback.playersHeld()));
  }

  Fragment forStudent(PartVisit visit) {
    Standing standing = visit.standing();
    ScoredAttempt counted = standing.result().counted();
    Optional<Withheld> withheld = whyWithheld(visit);
    List<Part> others = visit.others().stream().map(PartVisit::part).toList();
    return fragment(
        "panel",
        new Panel(
            standing,
            others.isEmpty(),
            counted != null
                && FULL_SCORE.compareTo(Objects.requireNonNull(counted.total().score())) == 0,
            log.only(visit.assignment(), visit.student()).stream()
                .map(ChangeLog.Entry::change)
                .filter(Change::isWithdrawal)
                .toList(),
            withheld.isEmpty(),
            withheld
                .or(() -> held(visit, others, "my.solution.parts-held"))
                .filter(why -> !why.key().equals("my.solution.never"))
                .map(why -> visit.messages().get(why.key(), why.until()))
                .orElse(null)));
  }

  Fragment forStaff(PartVisit visit) {
    return visit
        .standing()
        .chosenBy(visit.visit().query())
        .map(attempt -> content(visit, attempt))
        .orElseGet(() -> unsent(visit));
  }

  /**
   * With every right value, so it fails for anyone but staff. A student's attempt has a page of its
   * own.
   */
  Fragment content(PartVisit visit, AttemptRow attempt) {
    if (!visit.isStaff()) {
      throw Refusal.notFound();
    }
    return fragment("marked", new Marked(attempt, sheetOf(attempt).forStaff(visit.standing())));
  }

  private static Fragment unsent(PartVisit visit) {
    ServedTask served = visit.task();
    Map<String, String> texts = visit.draft().texts();
    return fragment(
        "unsent",
        new Unsent(
            served.task(),
            texts.isEmpty()
                ? null
                : SheetView.handedIn(
                    SheetFeedback.task(visit.assignment(), served),
                    new TypedSheet(new TreeMap<>(texts)),
                    new SheetState.Unchecked(),
                    visit.messages())));
  }

  Fragment inReport(PartVisit visit) {
    return visit
        .standing()
        .foremost()
        .map(attempt -> new Fragment("sheet/sheet", "sheet", reported(visit, attempt)))
        .orElseGet(() -> fragment("unreported", visit.standing()));
  }

  private SheetView reported(PartVisit visit, AttemptRow attempt) {
    HandedInSheet sheet = sheetOf(attempt);
    ZonedDateTime when = visit.assignment().local(sheet.attempt().submittedAt());
    return SheetView.reported(
        SheetFeedback.task(visit.assignment(), sheet.served()),
        sheet.typed(),
        visit.isStaff() ? sheet.marks() : null,
        visit.messages().get("report.handed-in", attempt.number(), when),
        visit.messages());
  }

  /**
   * The student's worked solution. It uses the coding of their attempt that counts, if that was at
   * their present task.
   */
  void ownSolution(PartVisit visit) {
    visit.at().requireOpened(visit.now(), visit.messages());
    whyWithheld(visit)
        .ifPresent(
            why -> {
              throw new Refusal(
                  HttpStatus.FORBIDDEN, why.key(), visit.messages().format(why.until()));
            });
    ServedTask served = visit.task();
    showSolution(
        visit,
        Optional.ofNullable(visit.standing().result().counted())
            .map(counted -> sheets.of(visit.assignment(), counted.attempt()))
            .filter(sheet -> sheet.served().equals(served)));
  }

  /** The worked solution of the attempt that staff have chosen, under that attempt's coding. */
  void solutionForStaff(PartVisit visit) {
    showSolution(visit, visit.standing().chosenBy(visit.visit().query()).map(this::sheetOf));
  }

  private static void showSolution(PartVisit visit, Optional<HandedInSheet> attempt) {
    ServedTask served = attempt.map(HandedInSheet::served).orElseGet(visit::task);
    visit.writeIn(served.notation());
    Solution solution =
        attempt
            .map(sheet -> sheet.marks().solution())
            .orElseGet(() -> Solution.of(served.task(), served.coding()));
    String title =
        visit.messages().get("my.solution.title", served.variant())
            + (visit.isStaff() ? ": " + visit.student().name() : "");
    visit.show(
        Page.of(
            "part/worksheet/solution",
            title,
            SolutionView.of(solution, EnumSet.allOf(Half.class), visit.messages())));
  }

  private Optional<Withheld> whyWithheld(PartVisit visit) {
    return visit.assignment().showsSolutions(visit.now())
        ? held(visit, List.of(visit.part()), "my.solution.held")
        : Optional.of(
            new Withheld(
                "my.solution." + Messages.idOf(visit.assignment().settings().rules().solutions()),
                null));
  }

  private Optional<Withheld> held(PartVisit visit, List<Part> parts, String key) {
    return holds
        .on(visit.assignment(), parts, visit.task().task())
        .map(hold -> new Withheld(key, visit.assignment().local(hold.until())));
  }

  private HandedInSheet sheetOf(AttemptRow row) {
    return sheets.of(row.standing().assignment(), row.attempt());
  }

  private static Fragment fragment(String name, Object view) {
    return new Fragment("part/worksheet/pieces", name, view);
  }
}
