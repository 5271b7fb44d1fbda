package shiftlab.app;

import java.util.Arrays;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import shiftlab.app.desktop.DoubleClick;
import shiftlab.db.StorageException;

/** The entry point of the jar: picks the command and turns expected failures into one line. */
@Command(
    name = "shiftlab",
    description = "A grader for the lab on string search: Rabin–Karp and Knuth–Morris–Pratt.",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    scope = ScopeType.INHERIT)
public final class Main {
  private final Terminal terminal;

  private Main(Terminal terminal) {
    this.terminal = terminal;
  }

  public static void main(String[] args) {
    int status =
        run(
            Terminal.system(),
            args.length == 0 && DoubleClick.hasStartedUs() ? new String[] {"desktop"} : args);
    // Exiting on success would end a running server, and Maven too under exec:java.
    if (status != ExitCode.OK) {
      System.exit(status);
    }
  }

  Terminal terminal() {
    return terminal;
  }

  static int run(Terminal terminal, String... args) {
    try {

      String[] line = withDefaultCommand(args);
      int status = commands(terminal, line[0]).execute(line);
      terminal.flush();
      return status;
    } catch (CommandFailure e) {
      return fail(terminal, e.getMessage());
    }
  }

  private static String[] withDefaultCommand(String... args) {
    boolean namesNoCommand =
        args.length == 0
            || (args[0].startsWith("-")
                && !Set.of("-h", "--help", "-V", "--version").contains(args[0]));
    return namesNoCommand
        ? Stream.concat(Stream.of("serve"), Arrays.stream(args)).toArray(String[]::new)
        : args;
  }

  private static CommandLine commands(Terminal terminal, String name) {
    CommandLine commands = new CommandLine(new Main(terminal)).addSubcommand(new ServeCommand());
    // Reading the other commands' options would only delay the server's start.
    if (!name.equals("serve")) {
      Stream.of(
              new DesktopCommand(),
              new SolveCommand(),
              new CheckCommand(),
              new ResetPasswordCommand(),
              new BackupCommand(),
              new RestoreCommand(),
              new ExportCommand(),
              new DemoCommand(),
              new RosterCommand(),
              new VariantsCommand(),
              new ProblemCommand())
          .forEach(commands::addSubcommand);
    }
    // Picocli hands these settings only to the commands that are already added.
    return commands
        .setExpandAtFiles(false)
        .setOut(terminal.out())
        .setErr(terminal.err())
        .setParameterExceptionHandler((e, args) -> fail(terminal, withHelpHint(e)))
        .setExecutionExceptionHandler(
            (e, command, parsed) -> {
              if (e instanceof CommandFailure || e instanceof StorageException) {
                return fail(terminal, e.getMessage());
              }
              throw e;
            });
  }

  private static String withHelpHint(ParameterException e) {
    String command = e.getCommandLine().getCommandSpec().qualifiedName();
    return e.getMessage() + " (see '" + command + " --help')";
  }

  private static int fail(Terminal terminal, @Nullable String message) {
    terminal.out().flush();
    terminal.warn(String.valueOf(message));
    return ExitCode.USAGE;
  }

  /** The version is in the jar's manifest, so loose classes have none. */
  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Main.class.getPackage().getImplementationVersion();
      return new String[] {"Shiftlab " + Objects.requireNonNullElse(version, "(not packaged)")};
    }
  }
}
