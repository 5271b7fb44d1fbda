package shiftlab.app;

import picocli.CommandLine.Command;

/** The {@code variants} commands. */
@Command(
    name = "variants",
    description = "Generate and check variant sets.",
    subcommands = {GenerateVariantsCommand.class, CheckVariantsCommand.class})
final class VariantsCommand {}
