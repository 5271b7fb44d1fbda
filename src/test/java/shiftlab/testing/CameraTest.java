package shiftlab.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.zxing.BarcodeFormat;
import com.google.zxing.EncodeHintType;
import com.google.zxing.WriterException;
import com.google.zxing.common.BitMatrix;
import com.google.zxing.qrcode.QRCodeWriter;
import java.awt.image.BufferedImage;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CameraTest {
  private static final int SIDE = 504;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "http://127.0.0.1:36677/join/_oqSuwI-Lh1OuG8NDYfObVNh",
        "http://127.0.0.1:36677/join/Z48agZLtsEgOg2qnhci73ZGx"
      })
  void aCodeWithAFalseCornerMarkIsRead(String link) throws WriterException {
    BitMatrix dark =
        new QRCodeWriter()
            .encode(
                link,
                BarcodeFormat.QR_CODE,
                SIDE,
                SIDE,
                Map.of(EncodeHintType.ERROR_CORRECTION, "M"));
    BufferedImage picture = new BufferedImage(SIDE, SIDE, BufferedImage.TYPE_INT_RGB);
    for (int y = 0; y < SIDE; y++) {
      for (int x = 0; x < SIDE; x++) {
        picture.setRGB(x, y, dark.get(x, y) ? 0x000000 : 0xffffff);
      }
    }

    assertThat(Camera.scan(picture)).contains(link);
  }
}
