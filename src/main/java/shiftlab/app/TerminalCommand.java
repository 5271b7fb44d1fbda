package shiftlab.app;

import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command that reads and writes through the terminal which {@link Main} was given. */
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
