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

/** Reads a form with files. This is {@link HeavyWork}, so that uploads cannot fill the heap. */
final class MultipartBody {
  static final int MAX_PARTS = 500;
  private static final int MAX_NAME_LENGTH = 200;

  /** The limit on uploads, plus room for the boundaries and small fields around the files. */
  static final int MAX_BYTES = Form.MAX_UPLOAD_BYTES + 64 * 1024;

  private static final MultiPartConfig LIMITS =
      new MultiPartConfig.Builder()
          .maxParts(MAX_PARTS)
          .maxPartSize(Form.MAX_UPLOAD_BYTES)
          .maxSize(MAX_BYTES)
          .maxMemoryPartSize(MAX_BYTES)
          .build();

  private MultipartBody() {}

  /** It uses Jetty's parser, because the servlet's getParts() stops at 200 KB of text fields. */
  static Form read(Context context) {
    if (context.req().getContentLengthLong() > MAX_BYTES) {
      throw FormBody.tooLarge(Form.MAX_UPLOAD_BYTES);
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
}
