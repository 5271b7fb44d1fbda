package shiftlab.part.program;

import java.util.Objects;
import java.util.Optional;
import shiftlab.assignment.Assignment;
import shiftlab.attempt.Attempt;
import shiftlab.attempt.Receipt;
import shiftlab.db.Database;
import shiftlab.db.Stored;
import shiftlab.http.Messages;
import shiftlab.part.HandIn;
import shiftlab.part.SourceFile;
import shiftlab.part.Submission;
import shiftlab.part.Work;
import shiftlab.sandbox.ProgramLanguage;

/** Stores what a student sends for one program: an upload, a source to run, or a trial. */
public final class ProgramHandIn {
  private final ProgramPart part;
  private final ProgramContext programs;
  private final Database database;

  ProgramHandIn(ProgramPart part, ProgramContext programs) {
    this.part = part;
    this.programs = programs;
    database = programs.handIn().database();
  }

  /**
   * Hands in a source with an output that was checked against the input of attempt {@code number}.
   * It is refused if that is no longer the next attempt.
   */
  public Receipt submit(Submission sent, int number, String outputKey, ProgramRun run) {
    ProgramCredit credit =
        ProgramCredit.of(ProgramCredit.State.UNREAD, Objects.requireNonNull(run.report()));
    Work work = work(run, outputKey, credit);
    return database.write(
        () ->
            store(
                sent,
                HandIn.Source.ECHO,
                number == programs.handIn().next(sent)
                    ? work
                    : work.refusedAs(Receipt.Kind.TASK_CHANGED)));
  }

  /** Hands in a source, which is an attempt from now on and waits for its turn to run. */
  Receipt submitToRun(Submission sent, SourceFile source, ProgramLanguage language) {
    Work work = work(toRun(sent, source), Messages.idOf(language), ProgramCredit.WAITING);
    Receipt receipt = database.write(() -> store(sent, HandIn.Source.PAGE, work));
    programs.runner().wake();
    return receipt;
  }

  void tryOnSample(Submission sent, SourceFile source) {
    RunQueue.Kept trial = new RunQueue.Kept(Trial.of(toRun(sent, source)), true, sent.at(), true);
    database.change(
        () -> {
          programs.handIn().open(sent.assignment(), sent.student(), part);
          programs.queue().keep(sent.assignment(), sent.student().id(), part.id(), trial);
        });
    programs.runner().wake();
  }

  /**
   * Gives an attempt back if it has not run, and returns whether it did. The fingerprint must fit
   * too, since the attempts after one that goes are renumbered.
   */
  boolean takeBack(Submission sent, int number, String fingerprint) {
    Assignment assignment = sent.assignment();
    ProgramRuns runs = programs.runs();
    return database.write(
        () -> {
          Optional<Attempt> waiting =
              runs.attempts()
                  .find(assignment, sent.student().id(), part.id(), number)
                  .filter(one -> one.fingerprint().equals(fingerprint))
                  .filter(one -> ProgramCredit.of(one).isQueued());
          waiting.ifPresent(
              one ->
                  programs
                      .queue()
                      .handBack(
                          assignment, sent.student(), one, Trial.of(runs.of(assignment, one))));
          return waiting.isPresent();
        });
  }

  private ProgramRun toRun(Submission sent, SourceFile source) {
    return ProgramRun.of(
        part.exercise(sent.assignment(), sent.student()),
        source,
        programs.runs().unseen(sent.assignment(), sent.student()),
        null);
  }

  private static Work work(ProgramRun run, String checkedBy, ProgramCredit credit) {
    String fingerprint = ProgramRuns.fingerprint(run.file(), checkedBy);
    return new Work(Receipt.Kind.ACCEPTED, fingerprint, 0, credit.text(), Stored.json(run));
  }

  private Receipt store(Submission sent, HandIn.Source source, Work work) {
    Receipt receipt = programs.handIn().submit(sent, source, work);
    if (receipt.kind() == Receipt.Kind.ACCEPTED) {
      programs.queue().forgetUpTo(sent.assignment(), sent.student().id(), part.id(), sent.at());
    }
    return receipt;
  }
}
