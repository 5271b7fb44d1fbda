package shiftlab.part.program;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.javalin.Javalin;
import io.javalin.http.HttpStatus;
import java.time.Clock;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import shiftlab.http.Deployment;
import shiftlab.http.HeavyWork;
import shiftlab.http.Page;
import shiftlab.http.Visit;
import shiftlab.http.WholeRequests;
import shiftlab.problem.CaseFile;
import shiftlab.problem.CaseOutcome;
import shiftlab.problem.Exercise;
import shiftlab.problem.Report;
import shiftlab.testing.Client;

/** Open practice asks for no source, so this test serves a form of its own that does. */
class UploadedFilesTest {
  private static final CaseFile INPUT = Exercise.KMP.input(-5);
  private static final byte[] OUTPUT = INPUT.rightOutput().getBytes(UTF_8);
  private static final byte[] SOURCE = "import sys\r\n".getBytes(UTF_8);
  private static final Javalin APP =
      Javalin.create(
              config -> {
                config.jetty.modifyServer(
                    server -> server.setHandler(new WholeRequests(Clock.systemUTC(), "")));
                config.routes.post(
                    "/",
                    context ->
                        HeavyWork.serve(
                            context, () -> take(new Visit(context, Deployment.DIRECT))));
              })
          .start("127.0.0.1", 0);

  private final Client client = new Client("http://127.0.0.1:" + APP.port());

  @AfterAll
  static void stop() {
    APP.stop();
  }

  private static void take(Visit visit) {
    UploadedFiles files = UploadedFiles.read(visit, () -> INPUT, true);
    if (files instanceof UploadedFiles.Refused refused) {
      visit.show(Page.of("part/program/only-files", "", refused.fields()));
    } else if (files instanceof UploadedFiles.Accepted accepted) {
      Report report = accepted.report();
      BigFraction share = BigFraction.of(report.count(CaseOutcome.RIGHT), report.cases().size());
      visit.text(HttpStatus.OK, share + " " + accepted.source());
    }
  }

  private Client.Answer upload(Map<String, byte[]> files) {
    return client.upload("/", Map.of(), files);
  }

  @Test
  void anOutputWithItsSourceIsAccepted() {
    assertThat(upload(Map.of("output", OUTPUT, "source", SOURCE)).body())
        .isEqualTo("1 Source[fileName=source.txt, text=import sys\n]");
  }

  @Test
  void swappedFilesAreBothNamed() {
    Document page = upload(Map.of("output", SOURCE, "source", OUTPUT)).page();
    assertThat(page.select("#output-help").text()).contains("looks like a program's source");
    assertThat(page.select("#source-help").text()).contains("This is a program's output");
  }

  @Test
  void aRightOutputIsNotMarkedWithoutItsSource() {
    Document page = upload(Map.of("output", OUTPUT)).page();
    assertThat(page.select("[aria-invalid=true]").eachAttr("name")).containsExactly("source");
  }
}
