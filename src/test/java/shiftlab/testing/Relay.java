package shiftlab.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A bad connection to a site on loopback. Unlike a browser's own throttling, it also stands in the
 * way of a service worker.
 */
public final class Relay implements AutoCloseable {
  /** What happens to a request, which is known by its method and path. */
  public enum Fate {
    PASSES,
    NEVER_ARRIVES,
    LOSES_ITS_REPLY,
    HANGS
  }

  private static final int PACKET = 1460;
  private static final Pattern REQUEST = Pattern.compile("((?:GET|POST) \\S+) HTTP/1");

  private final ServerSocket door;
  private final int target;
  private final long oneWayMillis;
  private final long nanosPerByte;
  private final ExecutorService pumps = Executors.newCachedThreadPool();
  private final ScheduledExecutorService arrivals = Executors.newSingleThreadScheduledExecutor();
  private final Set<Socket> sockets = ConcurrentHashMap.newKeySet();
  private final List<String> requests = new CopyOnWriteArrayList<>();
  private final AtomicLong sent = new AtomicLong();
  private final AtomicLong busyUntil = new AtomicLong(System.nanoTime());
  private volatile Function<String, Fate> fates = request -> Fate.PASSES;

  public Relay(String root) {
    this(root, 0, Integer.MAX_VALUE);
  }

  /** All connections share the rate, which limits what the site sends. */
  public Relay(String root, int latencyMillis, int kilobitsPerSecond) {
    target = URI.create(root).getPort();
    oneWayMillis = latencyMillis / 2;
    nanosPerByte = 8_000_000L / kilobitsPerSecond;
    try {
      door = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    pumps.submit(this::accept);
  }

  public String root() {
    return "http://127.0.0.1:" + door.getLocalPort();
  }

  /** Requests that match the pattern meet this fate, and all others pass. */
  public void fail(String pattern, Fate fate) {
    fates = request -> request.matches(pattern) ? fate : Fate.PASSES;
  }

  public void cut() {
    fail(".*", Fate.NEVER_ARRIVES);
  }

  public void mend() {
    fates = request -> Fate.PASSES;
  }

  public List<String> requests() {
    return List.copyOf(requests);
  }

  /** With headers, as they went over the line. */
  public long bytesSent() {
    return sent.get();
  }

  public void startCounting() {
    requests.clear();
    sent.set(0);
  }

  private Void accept() throws IOException {
    while (true) {
      Connection connection = new Connection(door.accept());
      pumps.submit(connection::carryRequests);
      pumps.submit(connection::carryReplies);
    }
  }

  private final class Connection {
    private final Socket browser;
    private final Socket site;
    private volatile Fate fate = Fate.PASSES;

    Connection(Socket browser) throws IOException {
      this.browser = browser;
      site = new Socket(InetAddress.getLoopbackAddress(), target);
      for (Socket socket : List.of(browser, site)) {
        socket.setTcpNoDelay(true);
        sockets.add(socket);
      }
    }

    Void carryRequests() throws IOException {
      try {
        for (byte[] packet = read(browser); packet.length > 0; packet = read(browser)) {
          Matcher request = REQUEST.matcher(new String(packet, ISO_8859_1));
          if (request.lookingAt()) {
            requests.add(request.group(1));
            fate = fates.apply(request.group(1));
          }
          if (fate == Fate.NEVER_ARRIVES) {
            break;
          } else if (fate != Fate.HANGS) {
            deliver(packet, site);
          }
        }
        return null;
      } finally {
        hangUp();
      }
    }

    Void carryReplies() throws IOException, InterruptedException {
      try {
        byte[] packet = read(site);
        for (; packet.length > 0 && fate != Fate.LOSES_ITS_REPLY; packet = read(site)) {
          long takes = packet.length * nanosPerByte;
          long done = busyUntil.updateAndGet(busy -> Math.max(busy, System.nanoTime()) + takes);
          TimeUnit.NANOSECONDS.sleep(done - System.nanoTime());
          sent.addAndGet(packet.length);
          deliver(packet, browser);
        }
        return null;
      } finally {
        hangUp();
      }
    }

    private void hangUp() {
      arrivals.schedule(
          () -> List.of(browser, site).forEach(Relay.this::drop),
          oneWayMillis,
          TimeUnit.MILLISECONDS);
    }
  }

  private static byte[] read(Socket from) throws IOException {
    byte[] packet = new byte[PACKET];
    return Arrays.copyOf(packet, Math.max(0, from.getInputStream().read(packet)));
  }

  private void deliver(byte[] packet, Socket to) {
    arrivals.schedule(
        () -> {
          to.getOutputStream().write(packet);
          return null;
        },
        oneWayMillis,
        TimeUnit.MILLISECONDS);
  }

  private void drop(Socket socket) {
    try (socket) {
      sockets.remove(socket);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() throws IOException {
    door.close();
    sockets.forEach(this::drop);
    pumps.shutdownNow();
    arrivals.shutdownNow();
  }
}
