package shiftlab.sandbox;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The languages that can be run. A row has the extensions of its source files, the patterns of what
 * it needs from {@code /etc}, and two shell commands, which get those files with the main one
 * first. The names are stored.
 */
public enum ProgramLanguage {
  PYTHON("Python", "py", "", "python3 -m py_compile \"$1\"", "python3 -u \"$1\""),
  CPP(
      "C++",
      "cpp cc cxx",
      "",
      "g++ -std=gnu++20 -O1 -w -fmax-errors=5 -I. -Iinclude -I.windows -o /tmp/.program \"$@\"",
      "stdbuf -oL /tmp/.program"),
  C(
      "C",
      "c",
      "",
      "gcc -O1 -w -fmax-errors=5 -I. -Iinclude -I.windows -o /tmp/.program \"$@\" -lm",
      "stdbuf -oL /tmp/.program"),
  JAVA(
      "Java",
      "java",
      "java*",
      "javac -J-Xmx192m -J-XX:+UseSerialGC -J-XX:TieredStopAtLevel=1 -J-XX:ActiveProcessorCount=1"
          + " -proc:none -nowarn -Xmaxerrs 5 -d .classes \"$@\"",
      // The class to start is the one whose file has the name and the signature of main.
      "main=$(cd .classes && grep -rlaP '\\x00\\x04main' * | xargs -r grep -lF '([Ljava/lang/String;)V' | head -n 1);"
          + " java -Xmx256m -XX:+UseSerialGC -XX:ActiveProcessorCount=1 -cp .classes \"${main%.class}\""),
  CSHARP(
      "C#",
      "cs",
      "mono",
      "mcs -langversion:latest -codepage:utf8 -warn:0 -r:System.Numerics -out:.program.exe \"$@\"",
      "mono .program.exe",
      // Today's project templates imply these.
      "using System; using System.Collections.Generic; using System.IO; using System.Linq;\n#line 1\n"),
  PASCAL(
      "Pascal",
      "pas pp dpr lpr",
      "fpc*",
      "fpc -Mdelphi -O1 -l- -v0e -o/tmp/.program \"$1\"",
      "/tmp/.program");

  private final String title;
  private final String extensions;
  final String configuration;
  final String compile;
  final String run;

  /** What is put before each source file. */
  final String prelude;

  ProgramLanguage(
      String title, String extensions, String configuration, String compile, String run) {
    this(title, extensions, configuration, compile, run, "");
  }

  ProgramLanguage(
      String title,
      String extensions,
      String configuration,
      String compile,
      String run,
      String prelude) {
    this.prelude = prelude;
    this.title = title;
    this.extensions = extensions;
    this.configuration = configuration;
    this.compile = compile;
    this.run = run;
  }

  /** The language that most of the text is in, since a project may hold a helper in another. */
  public static Optional<ProgramLanguage> of(List<SourceText> files) {
    return Arrays.stream(values())
        .filter(one -> files.stream().anyMatch(one::isOf))
        .max(
            Comparator.comparingInt(
                one ->
                    files.stream().filter(one::isOf).mapToInt(file -> file.text().length()).sum()));
  }

  public String title() {
    return title;
  }

  /** The usual extension, without its dot. */
  public String extension() {
    return extensions.split(" ", 2)[0];
  }

  boolean isOf(SourceText file) {
    return List.of(extensions.split(" ", -1)).contains(file.extension());
  }

  /** The program that compiles it, which is installed if the language is. */
  String compiler() {
    return compile.split(" ", 2)[0];
  }
}
