package shiftlab.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The packaged jar as a process of its own, started in a folder away from the project. */
public final class Jar implements AutoCloseable {
  private static final Pattern ADDRESS = Pattern.compile("running at (http://\\S+?)/\\s");

  public static final Path FILE = Path.of("target", "shiftlab.jar").toAbsolutePath();

  private final Process process;
  private final Path output;

  public Jar(Path folder, String... arguments) throws IOException {
    this(folder, List.of("-jar", FILE.toString()), arguments);
  }

  /** Runs a class of the tests with the jar's libraries and the same heap. */
  public static Jar running(Class<?> main, Path folder) throws IOException {
    String classPath = FILE + File.pathSeparator + FILE.resolveSibling("test-classes");
    return new Jar(folder, List.of("-cp", classPath, main.getName()));
  }

  /** Runs Java through another program, such as one that gives it a display. */
  public static Jar behind(List<String> launcher, Path folder, List<String> program)
      throws IOException {
    return new Jar(launcher, folder, program);
  }

  private Jar(Path folder, List<String> program, String... arguments) throws IOException {
    this(List.of(), folder, Stream.concat(program.stream(), Stream.of(arguments)).toList());
  }

  private Jar(List<String> launcher, Path folder, List<String> program) throws IOException {
    output = Files.createTempFile(folder, "output", ".txt");
    List<String> command = new ArrayList<>(launcher);
    command.addAll(
        List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Xmx128m",
            "-XX:+UseSerialGC",
            // A killed process leaves its copy of SQLite's library behind.
            "-Dorg.sqlite.tmpdir=" + folder.toAbsolutePath()));
    // The benchmark measures Java as users run it. A test is too short to repay its best compiler.
    if (!Boolean.getBoolean("benchmark")) {
      command.add("-XX:TieredStopAtLevel=1");
    }
    command.addAll(program);
    process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
  }

  public Process process() {
    return process;
  }

  public String output() throws IOException {
    return new String(Files.readAllBytes(output), UTF_8);
  }

  public int exitStatus() throws InterruptedException {
    assertThat(process.waitFor(90, TimeUnit.SECONDS)).as("the process ends").isTrue();
    return process.exitValue();
  }

  /** Waits until the server has printed its address. */
  public String root() throws IOException, InterruptedException {
    for (int tries = 0; tries < 9000 && process.isAlive(); tries++) {
      Matcher address = ADDRESS.matcher(output());
      if (address.find()) {
        return address.group(1);
      }
      Thread.sleep(10);
    }
    throw new AssertionError("The server did not start: " + output());
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
