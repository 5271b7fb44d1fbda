package shiftlab.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.concurrent.CompletionException;
import org.eclipse.jetty.http.MultiPart;
import org.eclipse.jetty.http.MultiPartConfig;
import org.eclipse.jetty.http.MultiPartFormData;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.util.Attributes;

/** Reads a request's body as a form, with or without files, and refuses one that is too large. */
final class FormBody {
  private static final int MAX_FIELDS = 5_000;

  /**
   * A larger form is {@link HeavyWork}, because the page that shows it again may take megabytes. A
   * worksheet is far smaller.
   */
  static final int LIGHT_BYTES = 16 * 1024;

  private static final int MAX_PARTS = 500;
  private static final int MAX_NAME_LENGTH = 200;

  /** The limit on uploads, plus room for the boundaries and small fields around the files. */
  static final int MAX_MULTIPART_BYTES = Form.MAX_UPLOAD_BYTES + 64 * 1024;

  private static final MultiPartConfig LIMITS =
      new MultiPartConfig.Builder()
          .maxParts(MAX_PARTS)
          .maxPartSize(Form.MAX_UPLOAD_BYTES)
          .maxSize(MAX_MULTIPART_BYTES)
          .maxMemoryPartSize(MAX_MULTIPART_BYTES)
          .build();

  private FormBody() {}

  static Form read(Context context) {
    return context.isMultipartFormData() ? multipart(context) : urlEncoded(context);
  }

  private static Form urlEncoded(Context context) {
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

  /**
   * Always {@link HeavyWork}, so that uploads cannot fill the heap. It uses Jetty's parser, because
   * the servlet's getParts() stops at 200 KB of text fields.
   */
  private static Form multipart(Context context) {
    if (context.req().getContentLengthLong() > MAX_MULTIPART_BYTES) {
      throw tooLarge(Form.MAX_UPLOAD_BYTES);
    }
    HeavyWork.admit(context);
    try (MultiPartFormData.Parts parts =
        MultiPartFormData.getParts(
            Content.Source.from(Arrival.of(context).body().open()),
            new Attributes.Mapped(),
            context.contentType(),
            LIMITS)) {
      Form form = new Form();
      for (MultiPart.Part part : parts) {
        add(form, part);
      }
      return form;
    } catch (IOException
        | CompletionException
        | IllegalStateException
        | IllegalArgumentException e) {
      throw new Refusal(
          HttpStatus.BAD_REQUEST, "site.error.bad-upload", Form.MAX_UPLOAD_BYTES / 1024, MAX_PARTS);
    }
  }

  private static void add(Form form, MultiPart.Part part) throws IOException {
    String field = Objects.requireNonNullElse(part.getName(), "");
    String file = part.getFileName();
    try (InputStream stream = Content.Source.asInputStream(part.getContentSource())) {
      byte[] bytes = stream.readAllBytes();
      if (file == null) {
        form.add(field, new String(bytes, UTF_8));
      } else if (!file.isEmpty() || bytes.length > 0) {
        form.addFile(
            field, new Upload(file.substring(0, Math.min(file.length(), MAX_NAME_LENGTH)), bytes));
      }
    }
  }

  private static Refusal tooLarge(int limit) {
    return new Refusal(HttpStatus.CONTENT_TOO_LARGE, "site.error.too-large", limit / 1024);
  }

  static Refusal cutShort() {
    return new Refusal(HttpStatus.BAD_REQUEST, "site.error.cut-short");
  }
}
