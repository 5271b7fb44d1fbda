package shiftlab.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.stream.Stream;
import shiftlab.app.Lab;
import shiftlab.app.Site;
import shiftlab.app.WebApp;
import shiftlab.db.DataFolder;
import shiftlab.http.Deployment;
import shiftlab.testing.Jar;
import shiftlab.testing.ServedClass;

/** What the rehearsal and {@code th:reuse} buy, each measured with and without it in turn. */
final class Aids {
  private static final int ROUNDS = 3;

  /** Serves as {@code serve} does, but for the rehearsal. */
  public static final class Unrehearsed {
    public static void main(String[] arguments) {
      Lab lab = Lab.open(new DataFolder(Path.of("shiftlab-data")), Clock.systemUTC());
      int port = WebApp.create(Site.of(lab, Deployment.DIRECT)).start("127.0.0.1", 0).port();
      System.out.println("Shiftlab is running at http://127.0.0.1:" + port + "/");
    }
  }

  private Aids() {}

  static void run(Path home) throws Exception {
    for (int round = 0; round < ROUNDS; round++) {
      Rush.spread(folder(home), "300 students over 9 s, rehearsed", ServedClass::serve);
      Path other = folder(home);
      Rush.spread(
          other,
          "300 students over 9 s, not rehearsed",
          served -> served.servedBy(Jar.running(Unrehearsed.class, other)));
    }
    Path plain = templatesWithoutReuse(folder(home));
    Path data = folder(home);
    try (ServedClass served = new ServedClass(data, 1, 3)) {
      worksheets("th:reuse", served.serve());
      served.close();
      worksheets(
          "th:replace", served.servedBy(Jar.overlaidBy(plain, data, "serve", "--port", "0")));
    }
  }

  private static void worksheets(String how, ServedClass served) throws Exception {
    Bench.report(
        "the worksheet page with " + how, "%,.0f /s", Load.warmRate(served.root() + "/variants/1"));
  }

  private static Path folder(Path home) throws IOException {
    return Files.createTempDirectory(home, "run");
  }

  private static Path templatesWithoutReuse(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("templates"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Files.createDirectories(folder.resolve(file).getParent());
        Files.writeString(
            folder.resolve(file), Files.readString(file).replace("th:reuse=", "th:replace="));
      }
    }
    return folder;
  }
}
