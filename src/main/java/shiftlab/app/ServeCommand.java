package shiftlab.app;

import java.io.File;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import shiftlab.http.Deployment;
import shiftlab.part.program.ProgramRunner;
import shiftlab.sandbox.ProgramLanguage;
import shiftlab.sandbox.Sandbox;
import shiftlab.sets.KnownSet;

/** Serves the pages until the process is stopped. */
@Command(name = "serve", description = "Serve the pages. This is the default command.")
final class ServeCommand extends TerminalCommand {
  @Mixin private ServerOptions server = new ServerOptions();
  @Mixin private DataOption data = new DataOption();

  @Option(
      names = "--public-url",
      paramLabel = "URL",
      description =
          "The address that people open, behind a proxy. It sets links, the sub-path and secure cookies.")
  private @Nullable URI publicUrl;

  @Option(
      names = "--trust-proxy",
      paramLabel = "ADDRESS",
      description = "Believe X-Forwarded-For from this address. May be repeated.")
  private List<String> proxies = new ArrayList<>();

  @Option(
      names = "--variants",
      paramLabel = "DIR",
      description = "Offer the variant sets in this folder's .json files to every course.")
  private @Nullable Path variants;

  @Option(
      names = "--run-programs",
      description =
          "Run students' programs in a sandbox. It needs Linux, bubblewrap and compilers.")
  private boolean runPrograms;

  @Override
  public void run() {
    server.checkedAddress();
    Deployment deployment = deployment();
    List<KnownSet> files = variants == null ? List.of() : VariantFolder.read(variants, terminal());

    LockedData locked = LockedData.open(data.folder());
    for (String file : locked.wiring().sets().loadFiles(files)) {
      warn(file + " has changed or is not loaded; its assignments keep the variants that it had");
    }
    if (runPrograms) {
      tryOutSandbox(locked.wiring().runner());
    }
    server.serve(locked, Site.of(locked.wiring(), deployment), terminal());
  }

  /** The jar is hidden too, since it can solve every exercise. */
  private void tryOutSandbox(ProgramRunner runner) {
    Path jar = Path.of(System.getProperty("java.class.path").split(File.pathSeparator, 2)[0]);
    Sandbox sandbox = Sandbox.hiding(data.folder().path(), jar);
    try {
      runner.tryOut(sandbox, this::warn);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    if (runner.languages().isEmpty()) {
      warn("Programs are not run, so students upload their outputs and staff read the sources.");
    } else {
      terminal()
          .out()
          .println(
              runner.languages().stream()
                  .map(ProgramLanguage::title)
                  .collect(Collectors.joining(", ", "Programs are run in ", ".")));
    }
  }

  private Deployment deployment() {
    if (publicUrl != null && !publicUrl.toString().matches("https?://[^/?#@]+(?:/[\\w.~-]+)*/?")) {
      throw new CommandFailure(
          "--public-url must look like https://example.edu/shiftlab, not " + publicUrl);
    }
    return new Deployment(
        publicUrl,
        proxies.stream()
            .map(name -> ServerOptions.resolve("--trust-proxy", name))
            .collect(Collectors.toSet()));
  }
}
