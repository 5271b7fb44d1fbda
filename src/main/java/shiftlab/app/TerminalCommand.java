package shiftlab.app;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;
import shiftlab.http.Language;
import shiftlab.http.Messages;

/**
 * The base of every command. It reads and writes through the {@link Terminal} that {@link Main} was
 * given, so that tests can supply their own.
 */
abstract class TerminalCommand implements Runnable {
  static final Messages ENGLISH = Messages.in(Language.EN);

  @Spec private CommandSpec spec;

  final Terminal terminal() {
    return ((Main) spec.root().userObject()).terminal();
  }

  final void println(Object line) {
    terminal().out().println(line);
  }

  final void warn(String message) {
    terminal().warn(message);
  }

  final InputFile input(String argument) {
    return new InputFile(argument, terminal().in());
  }

  /** Ends the command if there are problems, with a line for each. */
  final void failOn(List<String> problems) {
    if (!problems.isEmpty()) {
      problems.subList(0, problems.size() - 1).forEach(this::warn);
      throw new CommandFailure(problems.get(problems.size() - 1));
    }
  }

  /** The value of an option that takes one of a few words. */
  static <T> T choice(
      String option, String typed, String allowed, Function<String, Optional<T>> byWord) {
    return byWord
        .apply(typed)
        .orElseThrow(() -> new CommandFailure(option + " must be " + allowed + ", not " + typed));
  }
}
