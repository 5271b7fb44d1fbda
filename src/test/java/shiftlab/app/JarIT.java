package shiftlab.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import shiftlab.testing.Client;
import shiftlab.testing.Jar;

class JarIT {
  @TempDir Path folder;

  @Test
  void servesFromAnyFolderWithoutNamingTheCommand() throws Exception {
    try (Jar jar = new Jar(folder, "--port", "0")) {
      Client guest = new Client(jar.root());
      assertThat(guest.get("/variants/30").page().select("form[data-pattern]").attr("data-pattern"))
          .isEqualTo("fkpfkpfkfk");
      assertThat(guest.get("/static/css/site.css").header("Content-Type")).startsWith("text/css");
    }
  }

  @Test
  void reportsABusyPortInOneLine() throws Exception {
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
        Jar jar = new Jar(folder, "serve", "--port", "" + taken.getLocalPort())) {
      assertThat(jar.exitStatus()).isEqualTo(2);
      assertThat(jar.output().lines())
          .singleElement()
          .asString()
          .contains("port " + taken.getLocalPort(), "in use");
    }
  }

  /** Starts the jar as Maven does: in a class loader that only the calling thread knows. */
  public static final class AsUnderMaven {
    public static void main(String[] arguments) throws Exception {
      ClassLoader loader = new URLClassLoader(new URL[] {Path.of(arguments[0]).toUri().toURL()});
      Thread.currentThread().setContextClassLoader(loader);
      Object serve = new String[] {"serve", "--port", "0"};
      loader.loadClass("shiftlab.app.Main").getMethod("main", String[].class).invoke(null, serve);
    }
  }

  @Test
  void underMavenOnFourCoresItPrintsOnlyItsOwnLines() throws Exception {
    List<String> program =
        List.of(
            "-XX:ActiveProcessorCount=4",
            "-cp",
            Jar.FILE.resolveSibling("test-classes").toString(),
            AsUnderMaven.class.getName(),
            Jar.FILE.toString());
    try (Jar jar = Jar.behind(List.of(), folder, program)) {
      assertThat(new Client(jar.root()).get("/").status()).isEqualTo(200);
      assertThat(jar.output()).startsWith("Shiftlab is running").doesNotContainIgnoringCase("logg");
    }
  }

  private void assertTemporaryFolderBlamed(List<String> launcher, Path temporary, String cause)
      throws Exception {
    List<String> program =
        List.of("-Dorg.sqlite.tmpdir=" + temporary, "-jar", Jar.FILE.toString(), "--port", "0");
    try (Jar jar = Jar.behind(launcher, folder, program)) {
      assertThat(jar.exitStatus()).isEqualTo(2);
      assertThat(jar.output())
          .hasLineCount(1)
          .contains(temporary.toString(), cause, "-Dorg.sqlite.tmpdir=")
          .doesNotContain("shiftlab.db");
    }
  }

  @Test
  void aMissingTemporaryFolderIsNamedWithTheCure() throws Exception {
    assertTemporaryFolderBlamed(List.of(), folder.resolve("missing"), "must exist");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aTemporaryFolderMountedNoexecIsNamedWithTheCure() throws Exception {
    Path closed = Files.createDirectory(folder.resolve("closed"));
    // The mount exists only for that one process.
    List<String> launcher =
        List.of(
            "unshare",
            "-rm",
            "sh",
            "-c",
            "mount -t tmpfs -o noexec none \"$0\" && exec \"$@\"",
            closed.toString());
    Process trial =
        new ProcessBuilder(Stream.concat(launcher.stream(), Stream.of("true")).toList()).start();
    assumeTrue(trial.waitFor() == 0, "this system lets no process have mounts of its own");

    assertTemporaryFolderBlamed(launcher, closed, "noexec");
  }
}
