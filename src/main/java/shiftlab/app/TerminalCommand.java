package shiftlab.app;

import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/**
 * The base of every command. It reads and writes through the {@link Terminal} that {@link Main} was
 * given, so that tests can supply their own.
 */
abstract class TerminalCommand {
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
}
