package shiftlab.app;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.apache.commons.io.file.PathUtils;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import shiftlab.db.DataFolder;
import shiftlab.demo.CourseMaker;
import shiftlab.demo.MadeUpCourse;
import shiftlab.http.Deployment;
import shiftlab.http.Language;
import shiftlab.http.Messages;
import shiftlab.security.Secrets;

/** Serves a made-up course, with links that sign its instructor and a student in. */
@Command(name = "demo", description = "Serve a made-up course with 60 simulated students.")
final class DemoCommand extends TerminalCommand {
  private static final int STUDENTS = 60;

  @Mixin private ServerOptions server = new ServerOptions();

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description =
          "A folder to keep the demo in. Default: a temporary one, removed when the demo stops.")
  private @Nullable Path kept;

  @Option(
      names = "--lang",
      paramLabel = "en|uk",
      description = "The language of the made-up titles and answers. Default: ${DEFAULT-VALUE}.")
  private String language = "uk";

  @Override
  public void run() {
    server.checkedAddress();
    Language chosen = choice("--lang", language, "en or uk", Language::byCode);

    Path folder = kept == null ? temporaryFolder() : kept;
    LockedData locked = LockedData.open(new DataFolder(folder));
    Runnable release =
        () -> {
          locked.release();
          if (kept == null) {
            remove(folder);
          }
        };
    Wiring wiring = locked.wiring();
    MadeUpCourse course;
    try {
      if (wiring.demo().holdsRealData()) {
        throw new CommandFailure(
            folder
                + " holds real data, which the demo must not mix with. Choose another --data, or leave it out.");
      }
      course =
          wiring
              .demo()
              .find()
              .orElseGet(
                  () -> wiring.demo().make(STUDENTS, CourseMaker.LEFT_OUT, Messages.in(chosen)));
    } catch (RuntimeException e) {
      release.run();
      throw e;
    }
    String instructor = Secrets.token();
    String student = Secrets.token();
    Site site =
        new Site(
            wiring,
            Deployment.DIRECT.withCookiePrefix("demo_"),
            Secrets.token(),
            Map.of(instructor, course.instructor(), student, course.student()));
    String links = server.serve(site, terminal(), release).root() + "/signin/link/";
    PrintWriter out = terminal().out();
    out.println("This is a demo: the course, its people and their work are made up.");
    out.println("Sign in as the instructor: " + links + instructor);
    out.println("Sign in as a student:      " + links + student);
    out.println(
        kept == null
            ? "Stop it with Ctrl+C. Nothing is kept."
            : "Stop it with Ctrl+C. The data stays in " + folder + ".");
  }

  private static Path temporaryFolder() {
    try {
      return Files.createTempDirectory("shiftlab-demo");
    } catch (IOException e) {
      throw new CommandFailure(
          "cannot make a temporary folder: " + e.getMessage() + ". Name one with --data.");
    }
  }

  private void remove(Path folder) {
    try {
      PathUtils.deleteDirectory(folder);
    } catch (IOException e) {
      warn("cannot remove " + folder + ": " + e.getMessage());
    }
  }
}
