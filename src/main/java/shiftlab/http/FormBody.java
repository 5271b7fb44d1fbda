package shiftlab.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;

/** Reads a URL-encoded body as a form, and refuses one that is too large. */
final class FormBody {
  private static final int MAX_FIELDS = 5_000;

  /**
   * A larger form is {@link HeavyWork}, because the page that shows it again may take megabytes. A
   * worksheet is far smaller.
   */
  static final int LIGHT_BYTES = 16 * 1024;

  private FormBody() {}

  static Form read(Context context) {
    byte[] body = bytes(context);
    if (body.length > 0 && !context.isFormUrlencoded()) {
      throw new Refusal(HttpStatus.UNSUPPORTED_MEDIA_TYPE, "site.error.not-a-form");
    }

    String encoded = new String(body, UTF_8);
    if (encoded.chars().filter(letter -> letter == '&').count() >= MAX_FIELDS) {
      throw new Refusal(HttpStatus.CONTENT_TOO_LARGE, "site.error.too-many-fields", MAX_FIELDS);
    }
    return Form.parse(encoded);
  }

  private static byte[] bytes(Context context) {
    if (context.req().getContentLengthLong() > Form.MAX_BYTES) {
      throw tooLarge(Form.MAX_BYTES);
    }
    BufferedBody arrived = Arrival.of(context).body();
    if (arrived.length() > LIGHT_BYTES) {
      HeavyWork.admit(context);
    }
    try {
      byte[] body = arrived.open().readNBytes(Form.MAX_BYTES + 1);
      if (body.length > Form.MAX_BYTES) {
        throw tooLarge(Form.MAX_BYTES);
      }
      return body;
    } catch (IOException e) {
      throw cutShort();
    }
  }

  static Refusal tooLarge(int limit) {
    return new Refusal(HttpStatus.CONTENT_TOO_LARGE, "site.error.too-large", limit / 1024);
  }

  static Refusal cutShort() {
    return new Refusal(HttpStatus.BAD_REQUEST, "site.error.cut-short");
  }
}
