package shiftlab.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import shiftlab.table.UndecodableException.Reason;

class TextDecoderTest {
  private static final String TEXT = "Прізвище\r\nЇжак Ґанна\n";
  private static final Charset WINDOWS_1251 = Charset.forName("windows-1251");

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void unicodeIsReadWithOrWithoutAMark(String encoding) throws Exception {
    for (String mark : List.of("", "\uFEFF")) {
      byte[] bytes = (mark + TEXT).getBytes(encoding);
      assertThat(TextDecoder.decode(bytes)).isEqualTo(TEXT);
      assertThat(TextDecoder.decodeOrWindows1251(bytes)).isEqualTo(TEXT);
    }
  }

  @Test
  void windows1251IsReadOnlyOnRequest() throws Exception {
    byte[] bytes = TEXT.getBytes(WINDOWS_1251);
    assertThat(TextDecoder.decodeOrWindows1251(bytes)).isEqualTo(TEXT);
    assertThatThrownBy(() -> TextDecoder.decode(bytes)).hasMessageContaining("not valid UTF-8");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Ніна", "Діді", "Сіні", "Лі Ціна"})
  void windows1251WithPairsThatLookLikeUtf8IsStillRead(String name) throws Exception {
    assertThat(TextDecoder.decodeOrWindows1251(name.getBytes(WINDOWS_1251))).isEqualTo(name);
  }

  @Test
  void damagedUtf8IsNotTakenForWindows1251() {
    byte[] cut = Arrays.copyOf(TEXT.getBytes(UTF_8), 15);
    assertRefused(cut, Reason.INVALID_ENCODING);
  }

  @Test
  void binaryDataIsRefused() {
    byte[] noise = new byte[2000];
    new Random(1).nextBytes(noise);
    assertRefused(noise, Reason.BINARY);
    assertRefused(new byte[16], Reason.BINARY);
    assertRefused(("a".repeat(5000) + "\0").getBytes(UTF_8), Reason.BINARY);
  }

  @Test
  void nothingIsEmptyText() throws Exception {
    assertThat(TextDecoder.decode(new byte[0])).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void linesEndAtLfCrLfOrCr(String encoding) throws Exception {
    // In UTF-16 the letter Њ has the byte of a line feed in it.
    byte[] bytes = "aЊ\r\n\nb\rc\n".getBytes(encoding);
    TextLines lines = TextDecoder.lines(new ByteArrayInputStream(bytes), 4);
    List<String> read = new ArrayList<>();
    while (lines.advance()) {
      read.add(lines.number() + ":" + lines.text());
    }
    assertThat(read).containsExactly("1:aЊ", "2:", "3:b", "4:c");
  }

  private static void assertRefused(byte[] bytes, Reason reason) {
    assertThatThrownBy(() -> TextDecoder.decodeOrWindows1251(bytes))
        .isInstanceOfSatisfying(
            UndecodableException.class, e -> assertThat(e.reason()).isEqualTo(reason));
  }
}
