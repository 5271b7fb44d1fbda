package shiftlab.faults;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import shiftlab.http.Form;
import shiftlab.table.Books;
import shiftlab.testing.Client;
import shiftlab.testing.ServedClass;
import shiftlab.testing.ServedClass.Pupil;
import shiftlab.testing.Sheets;
import shiftlab.testing.SlowPost;
import shiftlab.testing.Sql;

/** Each limit gives a 4xx that names it, on a server with a 128 MB heap. */
class LimitsIT {
  private static final String FORM = "application/x-www-form-urlencoded";
  private static final String IMPORT = "/courses/1/import";
  private static final int CROWD = 64;

  @TempDir static Path home;
  private static ServedClass served;

  @BeforeAll
  static void start() throws Exception {
    served = new ServedClass(home, 1, 3).serve();
  }

  @AfterEach
  void staysWell() throws IOException {
    assertThat(served.guest().get("/healthz").body()).isEqualTo("ok");
    assertThat(served.jar().output()).doesNotContain("Error", "Exception");
  }

  @AfterAll
  static void stop() {
    served.close();
  }

  private static void assertRefused(Client.Answer answer, int status, String cause) {
    assertThat(answer.status()).as(answer.text()).isEqualTo(status);
    assertThat(answer.text()).contains(cause);
  }

  private static Client.Answer importing(byte[] file) {
    return served
        .asInstructor()
        .upload(IMPORT, Map.of("csrf", ServedClass.TOKEN), Map.of("file", file));
  }

  private static Map<String, String> fields(int count) {
    return IntStream.range(0, count)
        .boxed()
        .collect(Collectors.toMap(i -> Integer.toString(i, 36), i -> ""));
  }

  private static List<Integer> fromACrowd(Callable<Client.Answer> request) throws Exception {
    ExecutorService threads = Executors.newFixedThreadPool(CROWD);
    try {
      List<Integer> statuses = new ArrayList<>();
      for (Future<Client.Answer> answer : threads.invokeAll(Collections.nCopies(CROWD, request))) {
        statuses.add(answer.get().status());
      }
      return statuses;
    } finally {
      threads.shutdownNow();
    }
  }

  @Test
  void ofARequest() {
    Client guest = served.guest();

    assertRefused(guest.post("/variants/1", FORM, new byte[Form.MAX_BYTES + 1]), 413, "256");
    assertRefused(guest.post("/variants/1", fields(40_000)), 413, "fields");
    assertRefused(guest.post("/variants/1", "application/json", "{}".getBytes(UTF_8)), 415, "form");
    assertRefused(guest.upload("/variants/1", fields(501), Map.of()), 400, "500");
    for (String type :
        List.of(
            "multipart/form-data",
            "multipart/form-data; boundary=b",
            "multipart/form-data; boundary=\"")) {
      assertRefused(
          guest.post("/variants/1", type, "--b\r\nno end".getBytes(UTF_8)),
          400,
          "could not be read");
    }
    assertRefused(importing(new byte[3 * 1024 * 1024]), 413, "2048");
    assertThat(guest.get("/explore?text=" + "a".repeat(9_000)).status()).isEqualTo(414);
  }

  @Test
  void anOddHeaderIsNoFailure() {
    for (String header :
        List.of(
            "Content-Type",
            "Cookie",
            "Accept",
            "Accept-Language",
            "Accept-Encoding",
            "Origin",
            "Range",
            "If-None-Match",
            "If-Modified-Since")) {
      for (String value :
          List.of(
              "\"",
              "a;charset=\"",
              "text/html; charset=none",
              "a;q=x,,;=",
              "bytes=9-1",
              "lang=%; shiftlab_notice=.")) {
        Client guest = served.guest().withHeader(header, value);

        assertThat(
                List.of(
                    guest.get("/").status(),
                    guest.get("/static/css/site.css").status(),
                    guest.post("/signin", value, new byte[1]).status()))
            .as(header + ": " + value)
            .allMatch(status -> status < 500);
      }
    }
  }

  @Test
  void ofATable() throws IOException {
    assertRefused(importing("Doe Jane\n".repeat(5_001).getBytes(UTF_8)), 422, "5000");
    assertRefused(importing("a;".repeat(300).getBytes(UTF_8)), 422, "256");
    assertRefused(importing("a".repeat(2_001).getBytes(UTF_8)), 422, "2000");
    assertRefused(
        importing(Books.withRows("<a>".repeat(200_000) + "</a>".repeat(200_000))), 422, "workbook");
    assertRefused(importing(Books.unpackingTo(1_000)), 422, "Copy just the list");
  }

  @Test
  void ofTheOtherOfficeFormats() throws Exception {
    String cell = "<table-cell number-columns-repeated='256'><p>a</p></table-cell>";
    assertRefused(
        importing(
            Books.ods("<table-row number-rows-repeated='999999999'>" + cell + "</table-row>")),
        422,
        "5000");
    assertRefused(importing(Books.oversizedXls()), 422, "damaged");
    assertRefused(importing(Books.docx("<p/>".repeat(5_000_000))), 422, "16 MB");
    byte[] longCell =
        Books.docx("<p>" + ("<t>" + "я".repeat(50_000) + "</t>").repeat(150) + "</p>");
    assertThat(fromACrowd(() -> importing(longCell))).isSubsetOf(422, 429).contains(422);
    assertThat(importing(Books.sample("office/groups.xls")).text()).contains("Вовк Ігор");
    assertThat(served.jar().output()).doesNotContainIgnoringCase("log4j");
  }

  @Test
  void theLongestRosterCanBePastedAndSaved() throws IOException {
    Client instructor = served.asInstructor();
    String list =
        IntStream.range(1, 5_000)
            .mapToObj(
                i ->
                    i
                        + "\tВигаданенко Мар’яна Олександрівна\tКН-"
                        + i / 30
                        + "\tstudent"
                        + i
                        + "@example.edu\n")
            .collect(Collectors.joining());

    Client.Answer preview =
        instructor.upload(IMPORT, Map.of("csrf", ServedClass.TOKEN, "pasted", list), Map.of());
    String save = preview.page().select("button[name=save]").val();
    Client.Answer saved =
        instructor.upload(IMPORT, Client.with(preview.form(), Map.of("save", save)), Map.of());

    assertThat(saved.path()).as(saved.text()).endsWith("/codes");
    assertThat(Sql.rows(served.folder().database(), "SELECT id FROM student")).hasSize(5_000);
  }

  @Test
  void slowSendersKeepNobodyOutAndAreAnsweredInTheEnd() throws IOException {
    List<SlowPost> slow = new ArrayList<>();
    List<SlowPost> sheets = new ArrayList<>();
    String sheet = Client.encoded(Sheets.right(Sheets.variant(1)));
    String longStart = "p=" + "1".repeat(100_000);
    try {
      for (int i = 0; i < CROWD; i++) {
        sheets.add(
            slowPost(SlowPost.FORM, "Content-Length: " + sheet.length())
                .send(sheet.substring(0, 9)));
        slow.add(slowPost(SlowPost.FORM, "Content-Length: 200000").send(longStart));
        slow.add(slowPost(SlowPost.FORM, "Content-Length: 9000000").send(longStart));
        slow.add(slowPost(SlowPost.FORM, "Transfer-Encoding: chunked").send("1\r\np\r\n"));
        slow.add(
            slowPost("Content-Type: multipart/form-data; boundary=b", "Content-Length: 2000000")
                .send("--b\r\n"));
      }

      Pupil pupil = served.pupils().get(0);
      assertThat(served.as(pupil).get(ServedClass.SHEET).status()).isEqualTo(200);
      assertThat(served.guest().post("/variants/1", FORM, sheet.getBytes(UTF_8)).status())
          .isEqualTo(200);
      assertThat(importing("Doe Jane\n".getBytes(UTF_8)).text()).contains("Doe Jane");
      for (SlowPost post : sheets) {
        assertThat(post.send(sheet.substring(9)).status()).isEqualTo(200);
      }
      assertThat(slow.get(0).breakOff().status()).isEqualTo(400);
    } finally {
      slow.addAll(sheets);
      for (SlowPost post : slow) {
        post.close();
      }
    }
  }

  private static SlowPost slowPost(String... headers) throws IOException {
    return new SlowPost(served.root(), "/variants/1", headers);
  }

  @Test
  void ofADraft() {
    Pupil pupil = served.pupils().get(0);
    Client.Answer answer =
        served
            .as(pupil)
            .post(
                ServedClass.SHEET,
                Client.with(
                    pupil.sheet(1),
                    Map.of("hits", "1,".repeat(60_000), "trace.999999999.next", "1")));

    assertThat(answer.status()).isEqualTo(422);
    assertThat(served.attempts()).isEmpty();
  }

  @Test
  void ofWrongCodes() {
    Client guesser = served.guest();

    assertThat(
            IntStream.range(0, 11)
                .map(i -> guesser.submit("/signin", Map.of("code", "0".repeat(16))).status()))
        .containsSequence(422, 429)
        .endsWith(429);
  }

  @Test
  void aCrowdAtTheLimitsFitsTheHeap() throws Exception {
    Client guest = served.guest();
    byte[] many = Client.encoded(fields(40_000)).getBytes(UTF_8);
    byte[] escaped = ("p=" + "\"".repeat(Form.MAX_BYTES - 100)).getBytes(UTF_8);
    byte[] roster =
        IntStream.range(0, 4_999)
            .mapToObj(i -> "Прізвище" + "я".repeat(i % 50) + " Ім’я;КН-" + i + "\n")
            .collect(Collectors.joining())
            .getBytes(UTF_8);
    Map<String, String> longest = new HashMap<>(Sheets.right(Sheets.variant(1)));
    IntStream.rangeClosed(1, 200)
        .forEach(
            row ->
                Stream.of("matched", "border", "next")
                    .forEach(cell -> longest.put("trace." + row + "." + cell, "3")));

    assertThat(fromACrowd(() -> guest.post("/variants/1", FORM, many))).containsOnly(413);
    assertThat(fromACrowd(() -> guest.post("/examples/kmp/try", FORM, escaped)))
        .isSubsetOf(200, 422, 429);
    assertThat(fromACrowd(() -> guest.post("/variants/1", FORM, escaped)))
        .isSubsetOf(200, 422, 429);
    assertThat(fromACrowd(() -> guest.post("/examples/kmp/try", longest))).isSubsetOf(200, 429);
    assertThat(fromACrowd(() -> guest.get("/explore?case=naive-worst"))).isSubsetOf(200, 429);
    assertThat(
            fromACrowd(
                () -> guest.upload("/variants/1", Map.of("p", "я".repeat(1_000_000)), Map.of())))
        .isSubsetOf(200, 413, 422, 429);
    assertThat(fromACrowd(() -> importing(roster))).isSubsetOf(200, 429).contains(200);
  }
}
