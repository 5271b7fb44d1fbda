package shiftlab.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jsoup.Connection;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.FormElement;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shiftlab.account.Student;
import shiftlab.table.Books;
import shiftlab.testing.Classroom;
import shiftlab.testing.Client;
import shiftlab.testing.TestSite;

/**
 * Wanders through the site by its own links and forms, with arbitrary values in some of the fields.
 * A new page is reached without being named.
 */
class ArbitraryInputTest {
  private static final int STEPS = Integer.getInteger("steps", 700);

  /** These would end the walk early. */
  private static final Pattern AVOIDED =
      Pattern.compile(".*/(signout|signin|account|delete|erase)\\b.*");

  private static final List<String> VALUES =
      List.of(
          "",
          " ",
          "0",
          "1",
          "2",
          "7",
          "-1",
          "0,5",
          "1e999999999",
          "NaN",
          "2147483647",
          "2147483648",
          "999999999",
          "9".repeat(60),
          "٣",
          "²",
          "\u0000",
          "\u202e",
          "😀",
          "е\u0308",
          "a\r\nb",
          "%",
          "{0}",
          "${1}",
          "[[${1}]]",
          "__${1}__",
          "\\",
          "'\"",
          "../..",
          "=1+1",
          "none",
          "1, 2, 3",
          "abab",
          "аба",
          "я".repeat(300),
          "ab".repeat(1_100),
          "true",
          "{",
          "[[[[",
          "0000-01-01T00:00",
          "9999-12-31T23:59",
          "+999999999-12-31T23:59",
          "2027-03-28T03:30",
          "Europe/Kiev",
          "№;ПІБ\n1;Вигадана Олена",
          "1\tabab\tab\t7");

  private Random random;
  private final Set<String> reached = new TreeSet<>();

  @ParameterizedTest
  @CsvSource({"/, 15", "/my, 6", "/courses, 20"})
  void givesAResultOrANamedError(String start, int leastAddresses) throws IOException {
    random = new Random(Long.getLong("seed", 8));
    try (TestSite site = new TestSite()) {
      Classroom room = new Classroom(site.wiring());
      Student student = room.enrol("Вигаданий Тарас", 1);
      room.enrol("Вигадана Олена", 2);
      switchEveryPartOn(site.as(room.instructor()), room.staffPath() + "/settings");
      room.handIn(student, room.withH(student, 100));
      Client client =
          start.equals("/")
              ? site.guest()
              : site.as(start.equals("/my") ? student : room.instructor());
      Client.Answer page = client.get(start);
      for (int step = 0; step < STEPS; step++) {
        page =
            step % 12 == 0 || page.status() == 404 ? client.get(start) : next(client, page, start);
        reached.add(page.path().replaceAll("\\d+", "n"));
        if (page.status() >= 400 && page.status() != 414) {
          assertThat(page.page().select("main h1").text()).as(page.path()).isNotBlank();
        }
      }
    }
    assertThat(reached).hasSizeGreaterThanOrEqualTo(leastAddresses);
  }

  private static void switchEveryPartOn(Client instructor, String settings) {
    Map<String, String> changes =
        new HashMap<>(Map.of("attempts", "50", "feedback", "full", "explorer", "on"));
    instructor.get(settings).form().keySet().stream()
        .filter(name -> name.startsWith("points-"))
        .forEach(name -> changes.put(name, "10"));
    assertThat(instructor.submit(settings, changes).path()).isNotEqualTo(settings);
  }

  private Client.Answer next(Client client, Client.Answer page, String start) throws IOException {
    Document html =
        Jsoup.parse(
            page.header("Content-Type").startsWith("text/html") ? page.body() : "",
            page.response().uri().toString());
    List<FormElement> forms =
        html.select("main form").forms().stream()
            .filter(form -> !AVOIDED.matcher(form.attr("action")).matches())
            .toList();
    if (!forms.isEmpty() && random.nextInt(3) > 0) {
      return send(client, any(forms), html.location());
    }
    // One link of each shape, so that thirty variants do not crowd out the other pages.
    Map<String, String> links = new TreeMap<>();
    for (Element link : html.select(start.equals("/") ? "a[href]" : "main a[href]")) {
      String path = local(link.absUrl("href"));
      if (!AVOIDED.matcher(path).matches()) {
        links.put(path.replaceAll("\\d+|(?<=mistakes/).*", ""), path);
      }
    }
    if (links.isEmpty()) {
      return client.get(start);
    }
    String path = any(List.copyOf(links.values()));
    if (random.nextInt(4) == 0) {
      path =
          path.replaceFirst(
              "(?<==)[^&]*$|(?<=/)\\d+$",
              URLEncoder.encode(any(VALUES).replaceAll("[\\x00\\r\\n\\\\%/.]", ""), UTF_8));
    }
    return checked(client.get(path), path);
  }

  private Client.Answer send(Client client, FormElement form, String here) throws IOException {
    Map<String, String> fields = new TreeMap<>();
    for (Connection.KeyVal field : form.formData()) {
      fields.put(field.key(), field.value());
    }
    Map<String, byte[]> files = new TreeMap<>();
    for (Element input : form.select("input[type=file]")) {
      fields.remove(input.attr("name"));
      if (random.nextInt(3) > 0) {
        files.put(input.attr("name"), file());
      }
    }
    form.select("input[required], textarea[required]").stream()
        .map(input -> input.attr("name"))
        .filter(name -> "".equals(fields.get(name)))
        .forEach(name -> fields.put(name, any(VALUES)));
    List<String> names = fields.keySet().stream().filter(name -> !name.equals("csrf")).toList();
    for (int changes = random.nextInt(4); changes > 0 && !names.isEmpty(); changes--) {
      fields.put(any(names), any(VALUES));
    }
    String action = form.hasAttr("action") ? form.absUrl("action") : here;
    if (!form.select("button").isEmpty()) {
      Element button = any(form.select("button"));
      if (button.hasAttr("name")) {
        fields.put(
            button.attr("name"), random.nextInt(8) == 0 ? any(VALUES) : button.attr("value"));
      }
      action = button.hasAttr("formaction") ? button.absUrl("formaction") : action;
    }
    String path = local(action);
    Client.Answer answer =
        !form.attr("method").equalsIgnoreCase("post")
            ? client.get(path.replaceAll("\\?.*", "") + "?" + Client.encoded(fields))
            : form.hasAttr("enctype")
                ? client.upload(path, fields, files)
                : client.post(path, fields);
    return checked(answer, path + " " + fields);
  }

  private byte[] file() throws IOException {
    byte[] bytes =
        random.nextInt(4) == 0
            ? Books.roster()
            : (any(VALUES) + "\n1: " + any(VALUES))
                .getBytes(any(List.of(UTF_8, StandardCharsets.UTF_16)));
    for (int damaged = random.nextInt(3); damaged > 0; damaged--) {
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
    }
    return bytes;
  }

  private static Client.Answer checked(Client.Answer answer, String request) {
    assertThat(answer.status()).as("%s", request).isLessThan(500);
    return answer;
  }

  private static String local(String url) {
    return url.replaceFirst("^http://[^/]+", "").replaceFirst("#.*", "");
  }

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
