package shiftlab.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import shiftlab.db.DataFolder;
import shiftlab.testing.Camera;
import shiftlab.testing.Classroom;
import shiftlab.testing.Client;
import shiftlab.testing.Jar;
import shiftlab.testing.ServedClass;

/** The jar on a desktop of Xvfb's, where a script in place of the browser notes what is opened. */
@EnabledOnOs(OS.LINUX)
class DesktopIT {
  private static final Map<String, String> ACCOUNT =
      Map.of(
          "name",
          "Вигадана Оксана",
          "login",
          "oksana",
          "password",
          Classroom.PASSWORD,
          "title",
          "Алгоритми");

  private static Process screen;
  private static String display;

  @TempDir Path home;

  @BeforeAll
  static void startScreen() throws IOException {
    screen =
        new ProcessBuilder(
                "Xvfb", "-displayfd", "1", "-nolisten", "tcp", "-screen", "0", "1280x800x24")
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    display = ":" + screen.inputReader().readLine();
  }

  @AfterAll
  static void stopScreen() {
    screen.destroy();
  }

  @BeforeEach
  void installBrowser() throws IOException {
    Path opener =
        Files.writeString(home.resolve("xdg-open"), "#!/bin/sh\necho \"$1\" >> opened.txt\n");
    assertThat(opener.toFile().setExecutable(true)).isTrue();
    Files.createFile(home.resolve("opened.txt"));
  }

  /** Like a file manager, setsid gives the program no terminal. */
  private Jar onDesktop(String display, String... program) throws IOException {
    List<String> launcher =
        List.of(
            "setsid", "env", "DISPLAY=" + display, "PATH=" + home + ":" + System.getenv("PATH"));
    return Jar.behind(launcher, home, List.of(program));
  }

  private Jar doubleClick() throws IOException {
    return onDesktop(display, "-jar", Jar.FILE.toString());
  }

  private static <T> T await(Callable<Optional<T>> look) throws Exception {
    for (int tries = 0; tries < 1200; tries++) {
      Optional<T> found = look.call();
      if (found.isPresent()) {
        return found.get();
      }
      Thread.sleep(50);
    }
    throw new AssertionError("It never came");
  }

  private List<String> opened() throws IOException {
    return Files.readAllLines(home.resolve("opened.txt"));
  }

  private String firstOpened() throws Exception {
    return await(() -> opened().stream().findFirst());
  }

  @Test
  void aDoubleClickOpensTheSetUpAndASecondOneTheRunningSite() throws Exception {
    try (Jar first = doubleClick();
        Jar impatient = doubleClick()) {
      await(() -> Stream.of(first, impatient).filter(one -> !one.process().isAlive()).findAny());
      String root = (first.process().isAlive() ? first : impatient).root();
      Client browser = new Client(root);
      assertThat(browser.submit(firstOpened().substring(root.length()), ACCOUNT).path())
          .isEqualTo("/courses/1");

      try (Jar again = doubleClick()) {
        assertThat(again.exitStatus()).as(again.output()).isZero();
      }

      assertThat(opened()).hasSize(3).containsOnly(firstOpened());
      assertThat(browser.get(firstOpened().substring(root.length())).path()).isEqualTo("/courses");
      assertThat(home.resolve("shiftlab-data/shiftlab.db")).exists();
    }
  }

  @Test
  void aCommandOpensNothingAndADoubleClickFindsItsSite() throws Exception {
    try (Jar command = onDesktop(display, "-jar", Jar.FILE.toString(), "--port", "0")) {
      String root = command.root();
      try (Jar click = doubleClick()) {
        assertThat(click.exitStatus()).as(click.output()).isZero();
      }

      assertThat(opened()).singleElement().asString().startsWith(root + "/setup/");
    }
  }

  @Test
  void withoutADesktopTheCommandSaysSo() throws Exception {
    try (Jar jar = onDesktop("", "-jar", Jar.FILE.toString(), "desktop")) {
      assertThat(jar.exitStatus()).isEqualTo(2);
      assertThat(jar.output()).hasLineCount(1).contains("no desktop");
    }
  }

  private static void tell(Jar site, String line) throws IOException {
    site.process().outputWriter(UTF_8).append(line).append('\n').flush();
  }

  private Optional<String> codeInWindow(Jar site) throws Exception {
    Path file =
        Files.createDirectories(Path.of("target/screenshots"))
            .resolve("window.png")
            .toAbsolutePath();
    Files.deleteIfExists(file);
    tell(site, file.toString());
    return Camera.scan(ImageIO.read(await(() -> Optional.of(file).filter(Files::exists)).toFile()));
  }

  @Test
  void theWindowLetsStudentsInAndStopsTheSite() throws Exception {
    try (Jar site = driven("uk")) {
      String root = site.root();
      String network = root.replace("127.0.0.1", DrivenDesktop.NETWORK);
      Client instructor = new Client(root);
      instructor.submit(firstOpened().substring(root.length()), ACCOUNT);
      assertThat(codeInWindow(site)).isEmpty();
      assertThatThrownBy(() -> new Client(network).get("/"))
          .isInstanceOf(UncheckedIOException.class);

      tell(site, "Відкрити доступ студентам у цій мережі");

      assertThat(await(() -> codeInWindow(site))).isEqualTo(network + "/");
      String join =
          instructor
              .send("/courses/1/join-link", Map.of("open", "true"))
              .page()
              .select("[data-link]")
              .text();
      assertThat(join).startsWith(network + "/join/");
      assertThat(new Client(network).get(join.substring(network.length())).status()).isEqualTo(200);

      tell(site, "English");
      tell(site, "Stop");
      tell(site, "Cancel");
      assertThat(await(() -> codeInWindow(site))).isEqualTo(network + "/");
      assertThat(instructor.get("/healthz").body()).isEqualTo("ok");
      tell(site, "Stop");
      tell(site, "Stop");

      assertThat(site.exitStatus()).as(site.output()).isZero();
      assertThat(site.output()).doesNotContain("Exception");
      assertThat(home.resolve("shiftlab-data").toFile().list())
          .containsExactlyInAnyOrder("shiftlab.db", "backups", "in-use.lock", "shiftlab.log");
    }
  }

  private Jar driven(String language) throws IOException {
    String classPath = Jar.FILE + ":" + Jar.FILE.resolveSibling("test-classes");
    return onDesktop(
        display, "-Duser.language=" + language, "-cp", classPath, DrivenDesktop.class.getName());
  }

  private static String awaitText(Jar site, String pattern) throws Exception {
    return await(
        () -> {
          tell(site, "read");
          return Pattern.compile(pattern)
              .matcher(site.output())
              .results()
              .map(MatchResult::group)
              .findFirst();
        });
  }

  @Test
  void theWindowRestoresDamagedDataAndReplacesAPassword() throws Exception {
    DataFolder folder = new ServedClass(home, 3, 3).folder();
    folder.backUpTo(home.resolve("copy.db"));
    Files.write(folder.database(), Arrays.copyOf(Files.readAllBytes(folder.database()), 50_000));
    Files.writeString(home.resolve("other.db"), "name,points\n".repeat(20));
    try (Jar site = driven("en")) {
      awaitText(site, "The cause: .*malformed");

      tell(site, "other.db");
      awaitText(site, "not restored.*other.db is not a Shiftlab database");
      tell(site, "copy.db");
      awaitText(site, "has been restored");
      tell(site, "Forgot the password…");
      tell(site, "Make a new password");

      String password = awaitText(site, "(?m)^\\w{4}(-\\w{4}){3}$");
      Client instructor = new Client(site.root());
      instructor.submit("/signin/staff", Map.of("login", "teacher", "password", password));
      assertThat(instructor.get("/courses/1/students").text()).contains("Student 3");

      tell(site, "copy.db");
      await(() -> Optional.of(opened()).filter(links -> links.size() == 2));
      assertThat(
              new Client(site.root())
                  .submit(
                      "/signin/staff", Map.of("login", "teacher", "password", Classroom.PASSWORD))
                  .path())
          .isEqualTo("/courses");
    }
  }
}
