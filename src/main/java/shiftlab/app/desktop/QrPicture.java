package shiftlab.app.desktop;

import com.google.zxing.BarcodeFormat;
import com.google.zxing.WriterException;
import com.google.zxing.common.BitMatrix;
import com.google.zxing.qrcode.QRCodeWriter;
import java.awt.Color;
import java.awt.Component;
import java.awt.Graphics;
import javax.swing.Icon;

/** A link as a QR code for a window, with the blank border that scanners need. */
record QrPicture(BitMatrix modules) implements Icon {
  private static final int MODULE_PIXELS = 6;

  static QrPicture of(String link) {
    try {
      return new QrPicture(new QRCodeWriter().encode(link, BarcodeFormat.QR_CODE, 0, 0));
    } catch (WriterException e) {
      throw new IllegalArgumentException(link, e);
    }
  }

  @Override
  public void paintIcon(Component owner, Graphics canvas, int left, int top) {
    for (int y = 0; y < modules.getHeight(); y++) {
      for (int x = 0; x < modules.getWidth(); x++) {
        canvas.setColor(modules.get(x, y) ? Color.BLACK : Color.WHITE);
        canvas.fillRect(
            left + x * MODULE_PIXELS, top + y * MODULE_PIXELS, MODULE_PIXELS, MODULE_PIXELS);
      }
    }
  }

  @Override
  public int getIconWidth() {
    return modules.getWidth() * MODULE_PIXELS;
  }

  @Override
  public int getIconHeight() {
    return modules.getHeight() * MODULE_PIXELS;
  }
}
