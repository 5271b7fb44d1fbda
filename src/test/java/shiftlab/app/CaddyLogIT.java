package shiftlab.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import shiftlab.testing.Client;

/**
 * The package's scripts, with their paths moved into a folder and no service touched, and a real
 * Caddy on loopback in front of a Shiftlab that is down.
 */
@EnabledOnOs(OS.LINUX)
class CaddyLogIT {
  private static final String OWN_OPTIONS = "# Mine\n\n{\n\tgrace_period 1s\n}\n";

  @TempDir Path root;
  private Path caddyfile;

  @BeforeEach
  void install() throws IOException {
    assumeTrue(
        Stream.of(System.getenv("PATH").split(":"))
            .anyMatch(dir -> new File(dir, "caddy").exists()),
        "Caddy is not installed");
    for (String folder : new String[] {"bin", "etc/caddy", "etc/default", "var/lib/shiftlab"}) {
      Files.createDirectories(root.resolve(folder));
    }
    caddyfile = Files.writeString(root.resolve("etc/caddy/Caddyfile"), "# Debian's own\n");
    for (String script : new String[] {"shiftlab-domain", "control/postinst", "control/postrm"}) {
      Path source = Path.of("src/deb", script);
      program(
          source.getFileName().toString(),
          Files.readString(source).replaceAll("/(etc|var|run)/", root + "/$1/"));
    }
    program("id", "echo 0");
    program("systemctl", "echo link >" + root + "/var/lib/shiftlab/start-link.txt");
    for (String idle : new String[] {"getent", "install", "deb-systemd-helper"}) {
      program(idle, "true");
    }
  }

  private void program(String name, String text) throws IOException {
    Path file = Files.writeString(root.resolve("bin").resolve(name), "#!/bin/sh\n" + text);
    assertThat(file.toFile().setExecutable(true)).isTrue();
  }

  private Process start(String command) throws IOException {
    ProcessBuilder shell =
        new ProcessBuilder("sh", "-c", "exec " + command)
            .redirectErrorStream(true)
            .redirectOutput(root.resolve("log").toFile());
    shell.environment().put("PATH", root + "/bin:" + System.getenv("PATH"));
    Stream.of("HOME", "XDG_DATA_HOME", "XDG_CONFIG_HOME")
        .forEach(name -> shell.environment().put(name, root.toString()));
    return shell.start();
  }

  private void run(String command) throws Exception {
    assertThat(start(command).waitFor()).as(log()).isZero();
  }

  private String log() throws IOException {
    return Files.readString(root.resolve("log"));
  }

  private static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }

  private void assertAFailedRequestLogsNoSecret() throws Exception {
    String address = "http://127.0.0.1:" + freePort();
    Path site = root.resolve("etc/caddy/shiftlab.caddy");
    Files.writeString(
        site,
        Files.readString(site)
            .replace("lab.test {", address + " {\nbind 127.0.0.1")
            .replace(":7070", ":" + freePort())
            .replace("20s", "1ms"));
    String options = Files.readString(caddyfile);
    Files.writeString(
        caddyfile,
        options.contains("{")
            ? options.replaceFirst("\\{", "{\nadmin off")
            : "{\nadmin off\n}\n" + options);
    Process caddy = start("caddy run --config " + caddyfile);
    try {
      for (int look = 0;
          look < 600 && caddy.isAlive() && !log().contains("serving initial");
          look++) {
        TimeUnit.MILLISECONDS.sleep(50);
      }
      Client student =
          new Client(address)
              .withHeader("Referer", address + "/invitation/SECRET")
              .withHeader("X-Token", "SECRET")
              .withCookie("shiftlab_session", "SECRET");
      assertThat(student.get("/join/SECRET?code=SECRET").status()).as(log()).isEqualTo(502);
    } finally {
      caddy.destroy();
      caddy.waitFor();
    }
    assertThat(log()).contains("connection refused").doesNotContain("SECRET");
  }

  @Test
  void aNewSiteLogsNoSecret() throws Exception {
    run("shiftlab-domain lab.test");
    run("shiftlab-domain lab.test");

    assertAFailedRequestLogsNoSecret();
  }

  @Test
  void anUpgradeMendsASiteThatHasOptionsOfItsOwn() throws Exception {
    Path site = root.resolve("etc/caddy/shiftlab.caddy");
    Files.writeString(site, "lab.test {\n\treverse_proxy 127.0.0.1:7070\n}\n");
    Files.writeString(caddyfile, OWN_OPTIONS + "import " + site + "\n");

    run("postinst configure 1.0");

    assertThat(caddyfile).content().contains("grace_period 1s");
    assertAFailedRequestLogsNoSecret();
  }

  @Test
  void aPurgeTakesOutWhatWasAdded() throws Exception {
    Files.writeString(caddyfile, OWN_OPTIONS);
    run("shiftlab-domain lab.test");

    run("postrm purge");

    assertThat(caddyfile).content().isEqualToIgnoringWhitespace(OWN_OPTIONS);
    assertThat(caddyfile.getParent().toFile().list()).containsExactly("Caddyfile");
  }
}
