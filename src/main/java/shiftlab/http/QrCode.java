package shiftlab.http;

import com.google.zxing.WriterException;
import com.google.zxing.qrcode.decoder.ErrorCorrectionLevel;
import com.google.zxing.qrcode.encoder.ByteMatrix;
import com.google.zxing.qrcode.encoder.Encoder;
import io.javalin.http.HttpStatus;

/**
 * A link as a QR code. It is drawn in the page, so that no request for a picture carries the link.
 */
record QrCode(String link) implements Markup.Source {
  /** The blank border that scanners need, in modules. */
  private static final int MARGIN = 4;

  @Override
  public void writeTo(Markup out) {
    ByteMatrix modules = modules();
    int side = modules.getWidth() + 2 * MARGIN;
    out.start("svg", "qr")
        .with("viewBox", "0 0 " + side + " " + side)
        .with("role", "img")
        .with("aria-label", out.message("course.qr"));
    out.start("rect", null).with("width", "100%").with("height", "100%").with("fill", "#fff").end();
    out.start("path", null).with("stroke", "#000").with("d", strokes(modules)).end().end();
  }

  private ByteMatrix modules() {
    try {
      return Encoder.encode(link, ErrorCorrectionLevel.M).getMatrix();
    } catch (WriterException e) {
      throw new Refusal(HttpStatus.BAD_REQUEST, "site.error.bad-request");
    }
  }

  /** One stroke for each run of dark modules. */
  private static String strokes(ByteMatrix modules) {
    StringBuilder path = new StringBuilder();
    for (int y = 0; y < modules.getHeight(); y++) {
      path.append('M').append(MARGIN).append(' ').append(y + MARGIN).append(".5");
      int start = 0;
      for (int x = 1; x <= modules.getWidth(); x++) {
        if (x == modules.getWidth() || modules.get(x, y) != modules.get(start, y)) {
          boolean dark = modules.get(start, y) == 1;
          path.append(dark ? 'h' : 'm').append(x - start).append(dark ? "" : " 0");
          start = x;
        }
      }
    }
    return path.toString();
  }
}
