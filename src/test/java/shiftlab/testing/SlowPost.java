package shiftlab.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.Socket;
import java.net.URI;

/** A post on loopback whose body the test sends piece by piece. */
public final class SlowPost implements AutoCloseable {
  public static final String FORM = "Content-Type: application/x-www-form-urlencoded";

  private final Socket socket;
  private final BufferedReader in;

  /** Returns once the server has begun to wait for the body. */
  public SlowPost(String root, String path, String... headers) throws IOException {
    socket = new Socket("127.0.0.1", URI.create(root).getPort());
    socket.setSoTimeout(20_000);
    in = new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8));
    send(
        "POST %s HTTP/1.1\r\nHost: 127.0.0.1\r\nExpect: 100-continue\r\n%s\r\n\r\n"
            .formatted(path, String.join("\r\n", headers)));
    assertThat(status()).isEqualTo(100);
  }

  public SlowPost send(String text) throws IOException {
    socket.getOutputStream().write(text.getBytes(UTF_8));
    return this;
  }

  public SlowPost breakOff() throws IOException {
    socket.shutdownOutput();
    return this;
  }

  public int status() {
    String line = in.lines().filter(one -> one.startsWith("HTTP/")).findFirst().orElseThrow();
    return Integer.parseInt(line.split(" ")[1]);
  }

  @Override
  public void close() throws IOException {
    socket.close();
  }
}
