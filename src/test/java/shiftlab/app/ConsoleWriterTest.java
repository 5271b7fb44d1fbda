package shiftlab.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringReader;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConsoleWriterTest {
  private static final String TEXT = "Ґанжа Мар’яна Іллівна, її бал −1…";

  private static byte[] written(String settings) throws IOException {
    Properties system = new Properties();
    system.load(new StringReader(settings.replace(';', '\n')));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    PrintWriter out = ConsoleWriter.over(bytes, "stdout", system);
    out.print(TEXT);
    out.flush();
    return bytes.toByteArray();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "os.name=Windows 10;native.encoding=Cp1251;sun.stdout.encoding=cp866",
        "os.name=Windows 11;native.encoding=Cp1251;stdout.encoding=cp866"
      })
  void aWindowsConsoleGetsItsCodePage(String settings) throws IOException {
    assertThat(new String(written(settings), "cp866"))
        .isEqualTo("Ганжа Мар'яна Iллiвна, її бал -1...");
  }

  @Test
  void lettersThatTheCodePageHasStay() throws IOException {
    assertThat(
            new String(
                written("os.name=Windows 11;native.encoding=Cp1251;stdout.encoding=cp1251"),
                "cp1251"))
        .isEqualTo(TEXT.replace('−', '-'));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "os.name=Windows 10;native.encoding=Cp1251;sun.stderr.encoding=cp866",
        "os.name=Windows 11;native.encoding=Cp1251;stdout.encoding=Cp1251",
        "os.name=Windows 11;native.encoding=Cp1251;stdout.encoding=UTF-8",
        "os.name=Windows 10;sun.stdout.encoding=cp12345",
        "os.name=Linux;sun.stdout.encoding=ANSI_X3.4-1968"
      })
  void everythingElseGetsUtf8(String settings) throws IOException {
    assertThat(new String(written(settings), UTF_8)).isEqualTo(TEXT);
  }
}
