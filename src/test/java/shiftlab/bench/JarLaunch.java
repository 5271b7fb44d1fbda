package shiftlab.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import shiftlab.testing.Jar;
import shiftlab.testing.ServedClass;

/** From starting the process to having the home page. */
final class JarLaunch {
  private JarLaunch() {}

  static void run(Path home) throws Exception {
    Bench.report(
        "launch to first page, making the data folder",
        "%,.0f ms",
        Bench.medianOf(5, () -> launch(Files.createTempDirectory(home, "empty"))));
    new ServedClass(home, 300, 3).close();
    Bench.report(
        "launch to first page, with data", "%,.0f ms", Bench.medianOf(5, () -> launch(home)));
  }

  private static double launch(Path home) throws Exception {
    long start = System.nanoTime();
    try (Jar jar = new Jar(home, "--port", "0")) {
      assertThat(new LightClient(jar.root()).get("/")).isEqualTo(200);
      return (System.nanoTime() - start) / 1e6;
    }
  }
}
