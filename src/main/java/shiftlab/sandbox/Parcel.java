package shiftlab.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;

/**
 * A program and its input, as they go into the sandbox. They travel as a tar on its standard input,
 * so that nothing of theirs is ever a file of the server's.
 */
record Parcel(ProgramLanguage language, List<SourceText> files, String input) {
  /** The file that lists the {@link #units}. */
  static final String UNITS = ".units";

  private static final Pattern PUBLIC_CLASS =
      Pattern.compile("(?Um)(?:^|;)\\h*+public\\s++(?:final\\s++)?class\\s++(\\w{1,60})");

  /** Programs written on Windows set its console up for Cyrillic, and wait for a key at the end. */
  private static final String WINDOWS_CONSOLE =
      """
      #include <locale.h>
      #include <stdlib.h>
      #define SetConsoleCP(page) 1
      #define SetConsoleOutputCP(page) 1
      #define getch() 0
      #define _getch() 0
      """;

  Parcel {
    boolean alone = files.size() == 1;
    files = files.stream().map(file -> named(language, file, alone)).toList();
  }

  /** Compilers want an extension in lower case, and pasted Java must be named after its class. */
  private static SourceText named(ProgramLanguage language, SourceText file, boolean alone) {
    if (!language.isOf(file)) {
      return file;
    }
    Matcher type = PUBLIC_CLASS.matcher(file.text());
    String stem =
        alone && language == ProgramLanguage.JAVA && type.find() ? type.group(1) : file.stem();
    String folder = file.name().substring(0, file.name().length() - file.lastName().length());
    return new SourceText(folder + stem + "." + file.extension(), file.text());
  }

  /**
   * The files to compile, without any that another includes. The main one is first: it is called
   * so, or else no other names it.
   */
  private List<String> units() {
    return files.stream()
        .filter(file -> language.isOf(file) && !isIn(file, "#include \"" + file.lastName()))
        .sorted(
            Comparator.comparing((SourceText file) -> !file.stem().equalsIgnoreCase("main"))
                .thenComparing(file -> file.text().isBlank() || isIn(file, file.stem())))
        .map(file -> "./" + file.name())
        .toList();
  }

  private boolean isIn(SourceText file, String words) {
    return files.stream().anyMatch(other -> !other.equals(file) && other.text().contains(words));
  }

  void writeTo(OutputStream out) throws IOException {
    try (TarArchiveOutputStream tar = new TarArchiveOutputStream(out, UTF_8.name())) {
      tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_GNU);
      for (SourceText file : files) {
        add(tar, file.name(), (language.isOf(file) ? language.prelude : "") + file.text());
      }
      for (String header : List.of("windows.h", "Windows.h", "conio.h")) {
        add(tar, ".windows/" + header, WINDOWS_CONSOLE);
      }
      add(tar, "input.txt", input);
      add(tar, UNITS, String.join("\n", units()));
    }
  }

  private static void add(TarArchiveOutputStream tar, String name, String text) throws IOException {
    byte[] bytes = text.getBytes(UTF_8);
    TarArchiveEntry entry = new TarArchiveEntry(name);
    entry.setSize(bytes.length);
    tar.putArchiveEntry(entry);
    tar.write(bytes);
    tar.closeArchiveEntry();
  }
}
