package shiftlab.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.CookieManager;
import java.net.HttpCookie;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.FormElement;

/** A visitor without scripts: it keeps cookies, follows redirects and parses the pages. */
public final class Client {
  private final String root;
  private final CookieManager cookies = new CookieManager();
  private HttpClient http = http(HttpClient.Redirect.NORMAL);
  private final Map<String, String> headers = new HashMap<>();

  public record Answer(HttpResponse<byte[]> response) {
    public int status() {
      return response.statusCode();
    }

    public String body() {
      return new String(response.body(), UTF_8);
    }

    public Document page() {
      return Jsoup.parse(body());
    }

    public String text() {
      return page().select("main").text();
    }

    /**
     * What a browser would send of the page's main form: the one for its own address, or else the
     * first.
     */
    public Map<String, String> form() {
      Map<String, String> fields = new HashMap<>();
      List<FormElement> forms = page().select("main form[method=post]").forms();
      forms.stream()
          .filter(form -> form.attr("action").equals(path()))
          .findFirst()
          .orElse(forms.get(0))
          .formData()
          .forEach(field -> fields.put(field.key(), field.value()));
      return fields;
    }

    /** Where the redirects ended. */
    public String path() {
      return response.uri().getPath();
    }

    public String header(String name) {
      return response.headers().firstValue(name).orElse("");
    }
  }

  public Client(String root) {
    this.root = root;
  }

  private HttpClient http(HttpClient.Redirect redirects) {
    return HttpClient.newBuilder()
        .version(HttpClient.Version.HTTP_1_1)

        // Tests make thousands of clients, and each would start its own pool of threads.
        .executor(Runnable::run)
        .cookieHandler(cookies)
        .followRedirects(redirects)
        .build();
  }

  public Client withoutRedirects() {
    http = http(HttpClient.Redirect.NEVER);
    return this;
  }

  public Client withHeader(String name, String value) {
    headers.put(name, value);
    return this;
  }

  public Client withCookie(String name, String value) {
    HttpCookie cookie = new HttpCookie(name, value);
    cookie.setVersion(0);
    cookie.setPath("/");
    cookie.setDomain("127.0.0.1");
    cookies.getCookieStore().add(URI.create(root), cookie);
    return this;
  }

  public Map<String, String> cookies() {
    return cookies.getCookieStore().getCookies().stream()
        .collect(
            Collectors.toMap(HttpCookie::getName, HttpCookie::getValue, (first, other) -> first));
  }

  /** The CSRF token that this visitor's forms carry. */
  public String token() {
    String token = cookies().get("shiftlab_csrf");
    return token != null ? token : get("/signin").form().get("csrf");
  }

  /** Posts the fields with the CSRF token. */
  public Answer send(String path, Map<String, String> fields) {
    return post(path, with(fields, Map.of("csrf", token())));
  }

  /** Sends a page's main form back with some fields changed. */
  public Answer submit(Answer page, Map<String, String> changes) {
    return post(
        page.response().uri().toString().substring(root.length()), with(page.form(), changes));
  }

  public Answer submit(String path, Map<String, String> changes) {
    return submit(get(path), changes);
  }

  /** Presses the button under a preview of grades. */
  public Answer apply(Answer preview) {
    return submit(preview, Map.of("apply", preview.page().expectFirst("[name=apply]").val()));
  }

  public static Map<String, String> with(Map<String, String> fields, Map<String, String> changes) {
    Map<String, String> all = new HashMap<>(fields);
    all.putAll(changes);
    return all;
  }

  public Answer get(String path) {
    return exchange(HttpRequest.newBuilder(URI.create(root + path)));
  }

  public Answer post(String path, Map<String, String> fields) {
    return post(path, "application/x-www-form-urlencoded", encoded(fields).getBytes(UTF_8));
  }

  public static String encoded(Map<String, String> fields) {
    return fields.entrySet().stream()
        .map(
            field ->
                URLEncoder.encode(field.getKey(), UTF_8)
                    + "="
                    + URLEncoder.encode(field.getValue(), UTF_8))
        .collect(Collectors.joining("&"));
  }

  /** Posts a form with files, each named after its field unless its key is {@code field:name}. */
  public Answer upload(String path, Map<String, String> fields, Map<String, byte[]> files) {
    String boundary = UUID.randomUUID().toString();
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    String head = "--" + boundary + "\r\nContent-Disposition: form-data; name=\"";
    fields.forEach(
        (name, text) ->
            body.writeBytes((head + name + "\"\r\n\r\n" + text + "\r\n").getBytes(UTF_8)));
    files.forEach(
        (key, bytes) -> {
          String[] names = (key.contains(":") ? key : key + ":" + key + ".txt").split(":", 2);
          body.writeBytes(
              (head + names[0] + "\"; filename=\"" + names[1] + "\"\r\n\r\n").getBytes(UTF_8));
          body.writeBytes(bytes);
          body.writeBytes("\r\n".getBytes(UTF_8));
        });
    body.writeBytes(("--" + boundary + "--\r\n").getBytes(UTF_8));
    return post(path, "multipart/form-data; boundary=" + boundary, body.toByteArray());
  }

  public Answer post(String path, String type, byte[] body) {
    return exchange(
        HttpRequest.newBuilder(URI.create(root + path))
            .header("Content-Type", type)
            .POST(HttpRequest.BodyPublishers.ofByteArray(body)));
  }

  private Answer exchange(HttpRequest.Builder request) {
    headers.forEach(request::header);
    try {
      return new Answer(
          http.send(
              request.timeout(Duration.ofSeconds(60)).build(),
              HttpResponse.BodyHandlers.ofByteArray()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }
}
