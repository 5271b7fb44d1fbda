package shiftlab.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.util.Properties;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TerminalTest {
  @ParameterizedTest
  @CsvSource({
    "cp866, os.name=Windows 10;native.encoding=Cp1251;sun.stdout.encoding=cp866",
    "cp866, os.name=Windows 11;native.encoding=Cp1251;stdout.encoding=cp866",
    "cp1251, os.name=Windows 11;native.encoding=Cp1251;stdout.encoding=cp1251",
    "UTF-8, os.name=Windows 10;native.encoding=Cp1251;sun.stderr.encoding=cp866",
    "UTF-8, os.name=Windows 11;native.encoding=Cp1251;stdout.encoding=Cp1251",
    "UTF-8, os.name=Windows 11;native.encoding=Cp1251;stdout.encoding=UTF-8",
    "UTF-8, os.name=Windows 10;sun.stdout.encoding=cp12345",
    "UTF-8, os.name=Linux;sun.stdout.encoding=ANSI_X3.4-1968"
  })
  void aWindowsConsoleGetsItsCodePageAndEverythingElseUtf8(String expected, String settings)
      throws IOException {
    Properties system = new Properties();
    system.load(new StringReader(settings.replace(';', '\n')));

    assertThat(Terminal.charsetOf("stdout", system)).isEqualTo(Charset.forName(expected));
  }
}
