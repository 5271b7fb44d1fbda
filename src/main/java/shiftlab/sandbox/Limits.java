package shiftlab.sandbox;

import java.time.Duration;

/**
 * What one program may use. Its time is that of the processor and of its own waiting, so that a
 * busy server costs it none. The memory and the processes, among which threads count, are totals.
 */
public record Limits(
    Duration compiling,
    Duration running,
    int megabytes,
    int processes,
    int diskMegabytes,
    int outputKilobytes) {
  public static final Limits USUAL =
      new Limits(Duration.ofSeconds(30), Duration.ofSeconds(10), 400, 32, 32, 1536);

  public long seconds() {
    return running.toSeconds();
  }
}
