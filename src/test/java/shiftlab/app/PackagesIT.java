package shiftlab.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.compress.archivers.ar.ArArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import shiftlab.testing.Jar;

/** What the build puts into the jar and the Debian package. */
class PackagesIT {
  private static final Pattern LICENCE =
      Pattern.compile("(?i).*(licen[sc]e|notice|copying)[^/]*(?<!\\.class)");

  private record Packed(int mode, byte[] bytes) {
    String text() {
      return new String(bytes, UTF_8);
    }
  }

  private static byte[] bytes(ZipFile zip, String name) throws IOException {
    assertThat(zip.getEntry(name)).as(name).isNotNull();
    return zip.getInputStream(zip.getEntry(name)).readAllBytes();
  }

  @Test
  void everyLibraryInTheJarIsListedAndKeepsItsLicenceFiles() throws IOException {
    int kept = 0;
    try (ZipFile jar = new ZipFile(Jar.FILE.toFile())) {
      String list = new String(bytes(jar, "THIRD-PARTY.txt"), UTF_8);
      for (String path : System.getProperty("java.class.path").split(File.pathSeparator)) {
        if (path.endsWith(".jar")) {
          kept += assertKeptIfIncluded(Path.of(path), jar, list);
        }
      }
      for (String text :
          Pattern.compile("META-INF/licenses/\\S+")
              .matcher(list)
              .results()
              .map(MatchResult::group)
              .toList()) {
        assertThat(bytes(jar, text)).hasSizeGreaterThan(10_000);
      }
      assertThat(jar.stream().map(ZipEntry::getName))
          .as("no library's licence poses as the jar's")
          .noneMatch(name -> name.matches("META-INF/(LICENSE|NOTICE)[^/]*"));
    }
    assertThat(kept).isGreaterThan(40);
  }

  /** Maven keeps a library in ARTIFACT/VERSION/. */
  private static int assertKeptIfIncluded(Path file, ZipFile jar, String list) throws IOException {
    String artifact = file.getParent().getParent().getFileName().toString();
    try (ZipFile library = new ZipFile(file.toFile())) {
      List<String> names = library.stream().map(ZipEntry::getName).toList();
      if (names.stream().noneMatch(name -> name.endsWith(".class") && jar.getEntry(name) != null)) {
        return 0;
      }
      assertThat(list).contains(":" + artifact + ":" + file.getParent().getFileName());
      List<String> licences = names.stream().filter(LICENCE.asMatchPredicate()).toList();
      for (String name : licences) {
        assertThat(bytes(jar, "META-INF/licenses/" + artifact + "-jar/" + name))
            .isEqualTo(bytes(library, name));
      }
      return licences.size();
    }
  }

  private static Map<String, Packed> debianPackage() throws IOException {
    Map<String, Packed> files = new HashMap<>();
    try (var deb =
        new ArArchiveInputStream(Files.newInputStream(Jar.FILE.resolveSibling("shiftlab.deb")))) {
      assertThat(deb.getNextEntry().getName()).isEqualTo("debian-binary");
      for (var part = deb.getNextEntry(); part != null; part = deb.getNextEntry()) {
        var tar =
            new TarArchiveInputStream(
                part.getName().endsWith(".gz") ? new GZIPInputStream(deb) : deb);
        for (TarArchiveEntry file = tar.getNextEntry(); file != null; file = tar.getNextEntry()) {
          files.put(
              file.getName().substring(1), new Packed(file.getMode() & 0777, tar.readAllBytes()));
        }
      }
    }
    return files;
  }

  @Test
  void theDebianPackageHasTheJarAndAllThatItsServiceNames() throws IOException {
    Map<String, Packed> files = debianPackage();

    assertThat(files.get("/control").text()).containsPattern("Version: [\\d.]+\\+\\d{12}\n");
    assertThat(files.get("/conffiles").text().strip()).isEqualTo("/etc/default/shiftlab");
    assertThat(files.get("/usr/lib/systemd/system/shiftlab.service").text())
        .contains("ExecStart=/usr/bin/shiftlab serve");
    assertThat(files.get("/usr/bin/shiftlab").text())
        .contains("-jar /usr/share/shiftlab/shiftlab.jar");
    assertThat(Jar.FILE).hasBinaryContent(files.get("/usr/share/shiftlab/shiftlab.jar").bytes());
    for (String script :
        List.of(
            "/postinst",
            "/prerm",
            "/postrm",
            "/usr/bin/shiftlab",
            "/usr/bin/shiftlab-domain",
            "/usr/bin/shiftlab-programs")) {
      assertThat(files.get(script).mode()).as(script).isEqualTo(0755);
    }
  }

  @ParameterizedTest
  @EnabledOnOs(OS.LINUX)
  @ValueSource(
      strings = {
        "",
        "https://lab.example.edu",
        "lab",
        "a.test { }",
        "a..test",
        "127.0.0.1",
        "лаб.укр",
        "a.test\nb.test"
      })
  void onlyADomainNameGetsIntoCaddysConfiguration(String typed) throws Exception {
    Process script = new ProcessBuilder("sh", "src/deb/shiftlab-domain", typed).start();

    assertThat(new String(script.getErrorStream().readAllBytes(), UTF_8))
        .contains("give one domain name");
    assertThat(script.waitFor()).isEqualTo(2);
  }
}
