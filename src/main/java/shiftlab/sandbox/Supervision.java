package shiftlab.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;

/** Feeds one started sandbox, reads what it prints, and ends it if it passes a limit. */
final class Supervision {
  /**
   * The sandbox prints a byte when it has unpacked its files, and another when it has compiled
   * them. Both come before the program starts, so it cannot pass its failure off as another's.
   */
  static final String STAGE = "printf .";

  private static final int UNPACKED = 1;
  private static final int COMPILED = 2;
  private static final int TICK_MILLIS = 50;
  private static final int ERROR_BYTES = 6000;

  /** A program that has not had its time by now was kept from the processor. */
  private static final Duration LONGEST = Duration.ofMinutes(5);

  /** The statuses after SIGKILL and SIGTERM, with which the system ends a process. */
  private static final List<Integer> ENDED_FROM_OUTSIDE = List.of(137, 143);

  /** How the languages report that the kernel refused them something. */
  private static final List<Map.Entry<Ending, Pattern>> REFUSALS =
      List.of(
          Map.entry(
              Ending.PROCESSES,
              Pattern.compile("Resource temporarily unavailable|(?:new|native) thread")),
          Map.entry(Ending.MEMORY, Pattern.compile("(?i)MemoryError|bad_alloc|out ?of ?memory")),
          Map.entry(Ending.DISK, Pattern.compile("No space left|File too large|File size limit")));

  private static final Executor OWN_THREAD =
      work -> {
        Thread thread = new Thread(work, "sandbox-pipe");
        thread.setDaemon(true);
        thread.start();
      };

  private final Process process;
  private final Limits limits;
  private volatile int stage;
  private volatile boolean flooded;

  Supervision(Process process, Limits limits) {
    this.process = process;
    this.limits = limits;
  }

  Execution run(Parcel parcel) throws SandboxException, InterruptedException {
    OWN_THREAD.execute(() -> feed(parcel));
    CompletableFuture<String> output =
        CompletableFuture.supplyAsync(() -> Uncheck.get(this::output), OWN_THREAD);
    CompletableFuture<String> errors =
        CompletableFuture.supplyAsync(() -> Uncheck.get(this::errors), OWN_THREAD);
    Ending passed;
    try {
      passed = watch();
    } finally {
      // Unlike the process itself, its handle leaves the pipes open for what is still in them.
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.toHandle().destroyForcibly();
    }
    int status = process.waitFor();
    String printed = output.join();
    String complaint = errors.join();
    if (stage < UNPACKED || (passed == null && ENDED_FROM_OUTSIDE.contains(status))) {
      throw new SandboxException(
          stage < UNPACKED && !complaint.isEmpty() ? complaint : "it ended with status " + status);
    }
    Ending ending = flooded ? Ending.OUTPUT : passed != null ? passed : ending(status, complaint);
    return new Execution(stage == COMPILED, ending, printed, complaint);
  }

  private Ending ending(int status, String complaint) {
    if (stage < COMPILED) {
      return Ending.NOT_COMPILED;
    }
    // A main function that returns nothing ends with any status. Signals give those from 128.
    return status == 0 || (status < 128 && complaint.isEmpty())
        ? Ending.FINISHED
        : REFUSALS.stream()
            .filter(refusal -> refusal.getValue().matcher(complaint).find())
            .map(Map.Entry::getKey)
            .findFirst()
            .orElse(Ending.CRASHED);
  }

  /** Returns the limit that the program passed, or null once it has ended by itself. */
  private @Nullable Ending watch() throws SandboxException, InterruptedException {
    long begun = System.nanoTime();
    long processorMillis = 0;
    long compiling = 0;
    long running = 0;
    while (!process.waitFor(TICK_MILLIS, TimeUnit.MILLISECONDS)) {
      boolean compiled = stage == COMPILED;
      Usage usage = Usage.of(process);
      // A process that ends while they are being read can be missed, so the sum may dip.
      long worked = Math.max(0, usage.processorMillis() - processorMillis);
      processorMillis += worked;
      long spent = usage.working() ? worked : Math.max(worked, TICK_MILLIS);
      running += compiled ? spent : 0;
      compiling += compiled ? 0 : spent;
      if (flooded) {
        return Ending.OUTPUT;
      }
      if (usage.threads() >= limits.processes()) {
        return Ending.PROCESSES;
      }
      if (usage.kilobytes() > 1024L * limits.megabytes()) {
        return Ending.MEMORY;
      }
      if (running > limits.running().toMillis() || compiling > limits.compiling().toMillis()) {
        return Ending.TIME;
      }
      if (System.nanoTime() - begun > LONGEST.toNanos()) {
        throw new SandboxException("the server was too busy to give the program its time");
      }
    }
    return null;
  }

  private void feed(Parcel parcel) {
    try (OutputStream in = process.getOutputStream()) {
      parcel.writeTo(in);
    } catch (IOException ended) {
      // Its stage tells whether the sandbox had all that it needed.
    }
  }

  private String output() throws IOException {
    try (InputStream out = process.getInputStream()) {
      for (int next = UNPACKED; next <= COMPILED && out.read() >= 0; next++) {
        stage = next;
      }
      byte[] printed = out.readNBytes(1024 * limits.outputKilobytes());
      flooded = out.read() >= 0;
      return new String(printed, UTF_8);
    }
  }

  /** A compiler's first lines matter most, and a program's last, so it keeps both ends. */
  private String errors() throws IOException {
    try (InputStream in = process.getErrorStream()) {
      String start = new String(in.readNBytes(ERROR_BYTES), UTF_8);
      byte[] before = {};
      byte[] last = {};
      for (byte[] next = in.readNBytes(ERROR_BYTES / 4);
          next.length > 0;
          next = in.readNBytes(ERROR_BYTES / 4)) {
        before = last;
        last = next;
      }
      String end = new String(before, UTF_8) + new String(last, UTF_8);
      return (before.length == 0 ? start + end : start + "\n…\n" + end)
          .replaceAll("[\\p{Cc}&&[^\\n\\t]]", "")
          .strip();
    }
  }
}
