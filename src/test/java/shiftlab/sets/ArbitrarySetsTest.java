package shiftlab.sets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import shiftlab.account.Student;
import shiftlab.testing.Client;
import shiftlab.variant.HealthReport;
import shiftlab.variant.Variant;

/** Whatever is typed or uploaded gives a result or a named error. The seed is fixed. */
@Tag("slow")
class ArbitrarySetsTest extends SetsFixture {
  private static final List<String> PIECES =
      List.of(
          "",
          " ",
          "\t",
          "\n",
          "\r\n",
          "0",
          "1",
          "2",
          "7",
          "13",
          "30",
          "-1",
          "100",
          "65536",
          "2147483647",
          "2147483648",
          "99999999999999999999",
          "1e999",
          "1.",
          "٣",
          "a",
          "ab",
          "abab",
          "abcdefghijk",
          "a".repeat(101),
          "ж",
          "\u0430",
          "😀",
          "\0",
          "\u200b",
          "\u0301",
          "\ufeff",
          "T = ",
          "P = ",
          "q = ",
          ",",
          ";",
          "\"",
          "'",
          "{",
          "}",
          "[",
          "null",
          "{0}",
          "$1",
          "%",
          "\\",
          "<b>",
          "__${x}__",
          "on",
          "personal",
          "2027-03-28T03:30");

  private final Random random = new Random(7);
  private final Map<Integer, Integer> statuses = new TreeMap<>();

  private String text() {
    return IntStream.rangeClosed(0, random.nextInt(3))
        .mapToObj(i -> PIECES.get(random.nextInt(PIECES.size())))
        .collect(Collectors.joining());
  }

  private String damaged(String sample) {
    StringBuilder text = new StringBuilder(sample);
    for (int edits = random.nextInt(4); edits > 0; edits--) {
      int at = random.nextInt(text.length());
      text.replace(at, at + random.nextInt(3), text());
    }
    return text.toString();
  }

  private void check(Client.Answer answer, Object input) {
    statuses.merge(answer.status(), 1, Integer::sum);
    assertThat(answer.status()).as("%s", input).isIn(200, 422);
    if (answer.status() == 422) {
      assertThat(answer.page().select(".notice.error p, .notice.error li").text())
          .as("%s", input)
          .isNotBlank();
    }
  }

  /** A set that was accepted must also show, print, export and reach a student. */
  private void checkSet(Client.Answer answer, Object input) {
    check(answer, input);
    if (answer.status() == 200) {
      for (String page : List.of("/table", "/key", "/export")) {
        check(teacher.get(answer.path() + page), input);
      }
      Variant variant = stored(answer.path()).variants().get(0);
      assertThat(HealthReport.of(stored(answer.path())).errorCount()).as("%s", variant).isZero();
      teacher.send(answer.path() + "/delete", Map.of());
    }
  }

  private Map<String, String> some(String... names) {
    Map<String, String> fields = new HashMap<>();
    for (int i = random.nextInt(2); i < 2; i++) {
      fields.put(names[random.nextInt(names.length)], text());
    }
    return fields;
  }

  @AfterEach
  void bothOutcomesWereReached() {
    assertThat(statuses).containsOnlyKeys(200, 422);
  }

  @Test
  void uploadsAndPastes() {
    List<String> samples =
        List.of(
            "1.\tT = ababcab\tP = abc\tq = 13\n2.\tT = колокол\tP = око\tq = 7\n",
            "number,text,pattern,prime\n1,3141592,415,11\n",
            "{\"radix\": 10, \"variants\": [{\"number\": 1, \"text\": \"ababcab\", \"pattern\": \"abc\", \"prime\": 13}]}");
    for (int i = 0; i < 300; i++) {
      String input = damaged(samples.get(i % samples.size()));
      byte[] bytes = input.getBytes(i % 5 == 0 ? StandardCharsets.UTF_16 : UTF_8);
      if (i % 7 == 0) {
        bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
      }
      Map<String, String> fields =
          Client.with(
              i % 4 == 0 ? some("title", "radix", "mend") : Map.of(),
              Map.of("csrf", teacher.token()));
      checkSet(
          random.nextBoolean()
              ? teacher.upload(sets + "/import", fields, Map.of("file", bytes))
              : teacher.upload(
                  sets + "/import", Client.with(fields, Map.of("pasted", input)), Map.of()),
          input + fields);
    }
  }

  @Test
  void theGeneratorsSettings() {
    for (int i = 0; i < 120; i++) {
      Map<String, String> fields =
          Client.with(
              Map.of("count", "3", "seed", "1"),
              some("title", "count", "pattern-length", "text-length", "letters", "primes", "seed"));
      checkSet(teacher.send(sets + "/generate", fields), fields);
    }
  }

  @Test
  void aVariantThatAStudentThenGets() {
    String set = teacher.submit(sets + "/generate", Map.of("count", "1", "seed", "1")).path();
    use(set);
    Student student = opening("Student", 1);
    Client learner = site.as(student);
    for (int i = 0; i < 200; i++) {
      Map<String, String> fields =
          Client.with(
              some("number", "text", "pattern", "prime", "reason"),
              Map.of("consent", "on", "redeal", "on"));
      Client.Answer answer =
          teacher.send(set + "/variants/" + stored(set).variants().get(0).number(), fields);
      check(answer, fields);
      if (answer.status() == 200) {
        check(learner.get(room.myPath() + "/sheet"), fields);
        check(teacher.get(room.staffPath() + "/print/worksheets"), fields);
      }
      Map<String, String> title = some("title");
      check(teacher.send(set + "/rename", title), title);
    }
  }

  @Test
  void aPaperSheet() {
    String entry = room.staffPath() + "/students/" + room.enrol("Student", 1).id() + "/paper";
    for (int i = 0; i < 200; i++) {
      Map<String, String> fields =
          some(
              "h",
              "t.0",
              "t.99",
              "f.3",
              "hits",
              "coding.a",
              "trace.1.next",
              "trace.999.next",
              "handed-in",
              "reason",
              "rows",
              "task");
      check(teacher.send(entry, fields), fields);
    }
  }
}
