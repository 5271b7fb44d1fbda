package shiftlab.app;

import picocli.CommandLine.Option;
import shiftlab.http.Messages;
import shiftlab.search.Notation;

/** The options by which a command reads and writes a sheet in another book's notation. */
final class NotationOptions {
  @Option(
      names = "--table",
      paramLabel = "KIND",
      description =
          "How the prefix table is written: prefix, minus-one, sentinel or next-from-one. Default: ${DEFAULT-VALUE}.")
  private String table = Notation.HANDOUT.table().id();

  @Option(
      names = "--first-index",
      paramLabel = "0|1",
      description = "The number of the first letter. Default: ${DEFAULT-VALUE}.")
  private String firstIndex = String.valueOf(Notation.HANDOUT.firstIndex());

  Notation notation() {
    Notation.Table chosen =
        TerminalCommand.choice(
            "--table",
            table,
            "prefix, minus-one, sentinel or next-from-one",
            id -> Messages.constantOf(Notation.Table.class, id));
    String name = chosen == Notation.Table.NEXT_FROM_ONE ? "next" : Notation.HANDOUT.name();
    return TerminalCommand.choice(
        "--first-index", firstIndex, "0 or 1", first -> Notation.of(chosen.id(), first, name));
  }
}
