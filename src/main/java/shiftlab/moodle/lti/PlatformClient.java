package shiftlab.moodle.lti;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Makes HTTP requests to a platform, each limited in time and size. No redirect is followed. */
final class PlatformClient {
  static final Duration LIMIT = Duration.ofSeconds(10);
  static final int MAX_BYTES = 1024 * 1024;

  private static final int MAX_DETAIL = 200;
  private static final Pattern TOKEN_LIKE = Pattern.compile("[\\w.+/=-]{32,}");
  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).connectTimeout(LIMIT).build();

  private PlatformClient() {}

  /** A platform's answer, of any status. A body that is not JSON is a missing node. */
  record Answer(int status, List<String> links, JsonNode body) {
    boolean isSuccess() {
      return status / 100 == 2;
    }

    Answer requireSuccess() {
      if (!isSuccess()) {
        throw new LtiException(fault(), detail());
      }
      return this;
    }

    JsonNode json() {
      if (!requireSuccess().body.isObject()) {
        throw new LtiException(Fault.UNREADABLE);
      }
      return body;
    }

    Fault fault() {
      return switch (status) {
        case 401 -> Fault.NO_ACCESS;
        case 404, 410 -> Fault.NOT_FOUND;
        case 409 -> Fault.TOO_SOON;
        case 408, 429, 502, 503, 504 -> Fault.UNAVAILABLE;
        default -> status / 100 == 4 ? Fault.REFUSED : Fault.FAILED;
      };
    }

    /**
     * The status and the platform's own error text. That may quote the request, so anything that
     * looks like a token is taken out.
     */
    String detail() {
      String words =
          Stream.of("error_description", "reason", "message", "error")
              .map(name -> body.findPath(name).asText(""))
              .filter(text -> !text.isBlank())
              .findFirst()
              .orElse("");
      return PlatformJson.line(
          "HTTP " + status + " " + TOKEN_LIKE.matcher(words.split("\\{", 2)[0]).replaceAll("…"),
          MAX_DETAIL);
    }
  }

  static HttpRequest.Builder get(URI address, String accepted) {
    return HttpRequest.newBuilder(address)
        .header("User-Agent", "Shiftlab")
        .header("Accept", accepted);
  }

  static HttpRequest.Builder post(URI address, String contentType, String body) {
    return get(address, "application/json")
        .header("Content-Type", contentType)
        .POST(HttpRequest.BodyPublishers.ofString(body));
  }

  /**
   * Adds the bearer token. It is checked here, since the client's error for a bad header would
   * quote it.
   */
  static HttpRequest.Builder bearing(String token, HttpRequest.Builder request) {
    if (!token.matches("[\\x21-\\x7e]*")) {
      throw new LtiException(Fault.UNREADABLE);
    }
    return token.isEmpty() ? request : request.setHeader("Authorization", "Bearer " + token);
  }

  static Answer send(HttpRequest.Builder request) {
    return send(request, LIMIT);
  }

  /**
   * The limit covers the whole answer. The client's own time-out ends with the headers, and would
   * let a body trickle for ever.
   */
  static Answer send(HttpRequest.Builder request, Duration limit) {
    CompletableFuture<HttpResponse<byte[]>> call =
        CLIENT.sendAsync(request.build(), headers -> new BoundedBody());
    try {
      HttpResponse<byte[]> response = call.get(limit.toMillis(), TimeUnit.MILLISECONDS);
      return new Answer(
          response.statusCode(),
          response.headers().allValues("Link"),
          PlatformJson.parse(response.body()));
    } catch (TimeoutException e) {
      throw new LtiException(Fault.TOO_SLOW);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new LtiException(Fault.UNREACHABLE);
    } catch (ExecutionException e) {
      throw failure(e);
    } finally {
      call.cancel(true);
    }
  }

  private static LtiException failure(Throwable thrown) {
    for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
      if (cause instanceof LtiException known) {
        return known;
      }
      if (cause instanceof java.security.cert.CertificateException) {
        return new LtiException(Fault.CERTIFICATE);
      }
    }
    return new LtiException(Fault.UNREACHABLE);
  }
}
