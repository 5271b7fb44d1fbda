package shiftlab.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.util.List;

/** What a command printed when it ran in this process, with streams of its own. */
record CommandRun(int status, String out, String err) {
  static final ObjectMapper JSON = new ObjectMapper();

  static CommandRun of(String... args) {
    return withInput(new byte[0], args);
  }

  static CommandRun check(String lines) {
    return withInput(lines.getBytes(UTF_8), "check", "-");
  }

  static CommandRun withInput(byte[] input, String... args) {

    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status = Main.run(terminal(new ByteArrayInputStream(input), out, err), args);
    return new CommandRun(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  static JsonNode parse(String json) {
    try {
      return JSON.readTree(json);
    } catch (JsonProcessingException e) {
      throw new AssertionError("not JSON: " + json, e);
    }
  }

  List<JsonNode> jsonLines() {
    return out.lines().map(CommandRun::parse).toList();
  }

  /** The only line of a run that succeeded. */
  JsonNode json() {
    assertThat(err).as(out).isEmpty();
    assertThat(status).isZero();
    assertThat(out).hasLineCount(1);
    return parse(out);
  }

  void assertFailedWith(String cause) {
    assertThat(status).isEqualTo(2);
    assertThat(out).isEmpty();
    assertThat(err).hasLineCount(1).startsWith("shiftlab: ").contains(cause);
  }

  static Terminal terminal(InputStream in, OutputStream out, OutputStream err) {
    return new Terminal(in, new PrintWriter(out, true, UTF_8), new PrintWriter(err, true, UTF_8));
  }
}
