package shiftlab.testing;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.NotFoundException;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.Result;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.multi.qrcode.QRCodeMultiReader;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.Optional;

/** Reads a QR code from a picture, as a phone would. */
public final class Camera {
  private Camera() {}

  /**
   * A link's own modules can look like a corner mark. ZXing's plain reader then picks the wrong
   * three corners and gives up, while its reader of several codes tries every likely three.
   */
  public static Optional<String> scan(BufferedImage picture) {
    int width = picture.getWidth();
    int[] pixels = picture.getRGB(0, 0, width, picture.getHeight(), null, 0, width);
    var light = new RGBLuminanceSource(width, picture.getHeight(), pixels);
    try {
      Result[] codes =
          new QRCodeMultiReader().decodeMultiple(new BinaryBitmap(new HybridBinarizer(light)));
      return Arrays.stream(codes).map(Result::getText).findFirst();
    } catch (NotFoundException none) {
      return Optional.empty();
    }
  }
}
