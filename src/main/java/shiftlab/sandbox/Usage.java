package shiftlab.sandbox;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a process and its descendants use together, as Linux tells it. The kernel's own limits bind
 * each process alone.
 *
 * @param working whether any thread runs, or would if the processor or the disk were free
 */
record Usage(long processorMillis, long kilobytes, long threads, boolean working) {
  static final Usage NONE = new Usage(0, 0, 0, false);

  private static final int MILLIS_IN_TICK = 10;
  private static final int KILOBYTES_IN_PAGE = 4;

  static Usage of(Process process) {
    return process.descendants().map(one -> of(one.pid())).reduce(NONE, Usage::plus);
  }

  private static Usage of(long pid) {
    Path folder = Path.of("/proc", String.valueOf(pid));
    try (Stream<Path> threads = Files.list(folder.resolve("task"))) {
      List<String> stat = stat(folder).orElseThrow(() -> new IOException("It has ended"));
      // The fields are those of proc(5), counted from the state.
      long ticks = stat.subList(11, 15).stream().mapToLong(Long::parseLong).sum();
      return new Usage(
          ticks * MILLIS_IN_TICK,
          Long.parseLong(stat.get(21)) * KILOBYTES_IN_PAGE,
          Long.parseLong(stat.get(17)),
          threads.flatMap(one -> stat(one).stream()).anyMatch(one -> one.get(0).matches("[RD]")));
    } catch (IOException | UncheckedIOException ended) {
      return NONE;
    }
  }

  /** The fields after the name, which the program chooses and which may hold anything. */
  private static Optional<List<String>> stat(Path folder) {
    try {
      String line = Files.readString(folder.resolve("stat"), ISO_8859_1);
      return Optional.of(List.of(line.substring(line.lastIndexOf(')') + 2).split(" ", -1)));
    } catch (IOException ended) {
      return Optional.empty();
    }
  }

  private Usage plus(Usage other) {
    return new Usage(
        processorMillis + other.processorMillis,
        kilobytes + other.kilobytes,
        threads + other.threads,
        working || other.working);
  }
}
