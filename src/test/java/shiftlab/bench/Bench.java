package shiftlab.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import shiftlab.testing.Jar;

/** The benchmark that {@code scripts/bench} runs. It prints one line for each figure. */
public final class Bench {
  private interface Section {
    void run(Path home) throws Exception;
  }

  private Bench() {}

  public static void main(String[] chosen) throws Exception {
    Map<String, Section> sections = new LinkedHashMap<>();
    sections.put("marking", InProcess::run);
    sections.put("launch", JarLaunch::run);
    sections.put("rush", Rush::run);
    sections.put("load", Load::run);
    sections.put("phone", Phone::run);
    sections.put("course", LargeCourse::run);
    sections.put("signals", ManySignals::run);
    sections.put("platform", ManyGrades::run);
    sections.put("programs", QueuedPrograms::run);
    if (!sections.keySet().containsAll(List.of(chosen))) {
      System.err.println("The sections are " + String.join(", ", sections.keySet()));
      System.exit(2);
    }
    System.out.printf(
        "%d cores, Java %s%n", Runtime.getRuntime().availableProcessors(), Runtime.version());
    // Not the system's temporary folder: that may be in memory, where a durable write costs
    // nothing.
    Path home = Files.createTempDirectory(Path.of("target").toAbsolutePath(), "bench");
    for (String name : chosen.length == 0 ? sections.keySet() : List.of(chosen)) {
      sections.get(name).run(Files.createDirectory(home.resolve(name)));
    }
  }

  static void report(String what, String format, Object... figures) {
    System.out.printf(Locale.ROOT, "%-48s %s%n", what, String.format(Locale.ROOT, format, figures));
  }

  static double millisOf(Callable<?> work) throws Exception {
    long start = System.nanoTime();
    work.call();
    return (System.nanoTime() - start) / 1e6;
  }

  static double medianOf(int times, Callable<Double> measure) throws Exception {
    List<Double> figures = new ArrayList<>();
    while (figures.size() < times) {
      figures.add(measure.call());
    }
    return percentile(figures, 50);
  }

  static double percentile(Collection<Double> figures, int percent) {
    return figures.stream()
        .sorted()
        .toList()
        .get((int) Math.ceil(figures.size() * percent / 100.0) - 1);
  }

  /** Linux alone tells this; elsewhere the figure is left out. */
  static void reportMemory(String what, Jar server) throws IOException {
    Path status = Path.of("/proc", "" + server.process().pid(), "status");
    if (Files.exists(status)) {
      Map<String, Long> megabytes =
          Files.readAllLines(status).stream()
              .filter(line -> line.matches("Vm(RSS|HWM):.*"))
              .collect(
                  Collectors.toMap(
                      line -> line.substring(0, 5),
                      line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024));
      report(what, "%d MB, peak %d MB", megabytes.get("VmRSS"), megabytes.get("VmHWM"));
    }
  }
}
