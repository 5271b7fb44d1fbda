package shiftlab.part;

import io.javalin.http.HttpStatus;
import java.util.List;
import java.util.OptionalInt;
import shiftlab.account.Guards;
import shiftlab.assignment.Studying;
import shiftlab.attempt.Draft;
import shiftlab.attempt.Receipt;
import shiftlab.attempt.Receipt.Kind;
import shiftlab.db.StorageException;
import shiftlab.http.Messages;
import shiftlab.http.Refusal;
import shiftlab.http.Visit;

/**
 * Answers a student's request to show, save or hand in a part. Whatever goes wrong, the work comes
 * back as typed.
 */
final class PartFlow {
  /** A post with any of these fields saves any draft, and hands nothing in. */
  private static final List<String> ONLY_SAVES =
      List.of("action", "enter", "rows", "overwrite", DraftForm.ASK);

  private final PartVisit partVisit;
  private final Visit visit;
  private final Studying at;
  private final PartForm form;

  // These records are the answers to the page's script, as JSON.
  private record Saved(String state, int revision) {}

  private record Overtaken(String state, int revision, NextAttempt next) {}

  /**
   * It names who wrote the newer draft, since a tab may find that it did so itself before a reload.
   */
  private record Stale(String state, int revision, String writer, int edits) {}

  private record HandedIn(String state, int revision, String location) {}

  /** What an open page must say of the next attempt, once another tab has handed one in. */
  private record NextAttempt(int number, int left, String uses, String question, String after) {
    static NextAttempt of(Standing standing) {
      Messages messages = standing.messages();
      int next = standing.next();
      int left = standing.left();
      String news = messages.get("my.arrived", next - 1) + " ";
      String uses =
          left > 0
              ? messages.get("my.uses", next, standing.allowed())
              : messages.get("my.left", 0, standing.allowed());
      String after =
          left > 1 ? messages.get("my.confirm.left", left - 1) : messages.get("my.confirm.last");
      String question = messages.get("my.confirm", next, standing.allowed());
      return new NextAttempt(next, left, news + uses, question, news + after);
    }
  }

  PartFlow(PartVisit partVisit) {
    this.partVisit = partVisit;
    visit = partVisit.visit();
    at = partVisit.at();
    form = partVisit.part().form(partVisit);
  }

  void answer() {
    if (!visit.isPost()) {
      show(Reply.NONE, HttpStatus.OK);
      return;
    }
    partVisit.requireOwnForm();
    try {
      answer(take());
    } catch (StorageException e) {
      show(new Reply(Kind.SAVED, "unsaved", warning("not-saved")), HttpStatus.SERVICE_UNAVAILABLE);
    }
  }

  /**
   * Answers the page's script. It also hands in this way, so that the work stays on the screen if
   * the request fails.
   */
  void saveDraft() {
    if (!(form instanceof PartForm.Drafted drafted)) {
      throw Refusal.notFound();
    }
    if (partVisit.isSomeoneElses()) {
      visit.json(HttpStatus.FORBIDDEN, new Saved("signed-out", 0));
      return;
    }
    Receipt receipt = visit.form().has("hand-in") ? drafted.handIn() : drafted.save();
    String state = Messages.idOf(receipt.kind());
    switch (receipt.kind()) {
      case SAVED -> visit.json(HttpStatus.OK, saved(state, receipt.revision()));
      case ACCEPTED, UNCHANGED -> {
        visit.announce("my." + state);
        visit.json(
            HttpStatus.OK,
            new HandedIn(state, drafted.stored().revision(), visit.basePath() + pathOf(receipt)));
      }
      case CONFLICT -> {
        Draft stored = drafted.stored();
        visit.json(
            HttpStatus.CONFLICT,
            new Stale(state, stored.revision(), stored.writer(), stored.writerEdits()));
      }
      default -> visit.json(HttpStatus.CONFLICT, new Saved(state, receipt.revision()));
    }
  }

  /**
   * Tells the page if its next attempt has been used meanwhile: by another tab, or by a request of
   * its own whose reply was lost.
   */
  private Record saved(String state, int revision) {
    OptionalInt shown = visit.form().integer("next-attempt");
    if (shown.isPresent()) {
      Standing standing = partVisit.standing();
      if (standing.next() > shown.getAsInt()) {
        return new Overtaken(state, revision, NextAttempt.of(standing));
      }
    }
    return new Saved(state, revision);
  }

  private String pathOf(Receipt receipt) {
    return partVisit.part().path(at.path()) + "/attempts/" + receipt.attempt();
  }

  /**
   * Saves or hands in. A post that was held while the student signed in again is never handed in,
   * so that they see the page first.
   */
  private Receipt take() {
    if (isResumed() || hasBecomeLate() || ONLY_SAVES.stream().anyMatch(visit.form()::has)) {
      return form instanceof PartForm.Drafted drafted ? drafted.save() : Receipt.of(Kind.SAVED);
    }
    return form.handIn();
  }

  private void answer(Receipt receipt) {
    Kind kind = receipt.kind();
    switch (kind) {
      case ACCEPTED, UNCHANGED -> visit.redirect(pathOf(receipt), "my." + Messages.idOf(kind));
      case SAVED ->
          form.afterSaving()
              .ifPresentOrElse(
                  visit::redirect,
                  () ->
                      show(
                          new Reply(kind, "saved", isResumed() ? warning("resumed") : null),
                          HttpStatus.OK));
      case BLANK, UNREADABLE -> refuse(kind, "saved", HttpStatus.UNPROCESSABLE_CONTENT);
      case NO_ATTEMPTS -> refuse(kind, "saved", HttpStatus.FORBIDDEN);
      case CLOSED -> refuse(kind, "closed", HttpStatus.FORBIDDEN);
      case CONFLICT -> refuse(kind, "conflict", HttpStatus.CONFLICT);
      case TASK_CHANGED -> refuse(kind, "unsaved", HttpStatus.CONFLICT);
    }
  }

  private void refuse(Kind kind, String state, HttpStatus status) {
    show(new Reply(kind, state, warning(Messages.idOf(kind))), status);
  }

  private String warning(String id) {
    Messages messages = visit.messages();
    return messages
        .plain(form.warningPrefix() + "." + id)
        .orElseGet(() -> messages.get("my.warning." + id));
  }

  private void show(Reply reply, HttpStatus status) {
    partVisit.show(SharedPage.around(form.page(reply), partVisit).withStatus(status));
  }

  /**
   * Whether the student confirmed a question that was asked before the deadline, and the deadline
   * has passed since. They are then asked again.
   */
  private boolean hasBecomeLate() {
    return visit.form().has(DraftForm.ON_TIME) && at.schedule().isLate(visit.arrived());
  }

  private boolean isResumed() {
    return visit.form().has(Guards.RESUMED);
  }
}
