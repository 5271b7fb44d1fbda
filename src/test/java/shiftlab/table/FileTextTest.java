package shiftlab.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FileTextTest {
  private static final String TEXT = "Прізвище\r\nЇжак Ґанна\n";

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void aByteOrderMarkNamesTheEncodingAndIsDropped(String encoding) throws IOException {
    assertThat(FileText.of(("\uFEFF" + TEXT).getBytes(encoding))).isEqualTo(TEXT);
    assertThat(FileText.of("\uFEFF".getBytes(encoding))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "windows-1251"})
  void unmarkedTextIsReadWhereverItsFirstCyrillicLetterIs(String encoding) throws IOException {
    for (String text : List.of(TEXT, "", "a", "Ї", "Ann Lee\nЯн", "a".repeat(100_000) + "я")) {
      assertThat(FileText.of(text.getBytes(encoding))).isEqualTo(text);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"Ніна", "Діді", "Сіні", "Лі Ціна", "ДІДІК ІРИНА"})
  void windows1251WithPairsThatLookLikeUtf8IsStillRead(String name) {
    assertThat(FileText.of(name.getBytes(Charset.forName("windows-1251")))).isEqualTo(name);
  }

  @Test
  void binaryDataIsToldFromText() {
    byte[] noise = new byte[2000];
    new Random(1).nextBytes(noise);
    assertThat(List.of(noise, new byte[16], ("a".repeat(5000) + "\0").getBytes(UTF_8)))
        .map(FileText::of)
        .allMatch(FileText::isBinary);
    assertThat(FileText.isBinary(TEXT)).isFalse();
  }

  @Test
  void aLineOfAStreamIsGivenWithoutWaitingForTheNext() throws IOException {
    String line = "{\"task\": {\"text\": \"їєїє\"}}";
    InputStream unsent =
        new InputStream() {
          @Override
          public int read() {
            throw new AssertionError("the reader waits for more than the line");
          }
        };
    InputStream in =
        new SequenceInputStream(new ByteArrayInputStream((line + "\n").getBytes(UTF_8)), unsent);

    assertThat(new BufferedReader(FileText.reader(in)).readLine()).isEqualTo(line);
  }
}
