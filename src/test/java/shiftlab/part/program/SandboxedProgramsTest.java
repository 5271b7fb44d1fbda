package shiftlab.part.program;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import shiftlab.account.Student;
import shiftlab.db.Stored;
import shiftlab.http.Language;
import shiftlab.http.Messages;
import shiftlab.http.Upload;
import shiftlab.part.SourceFile;
import shiftlab.problem.CaseFile;
import shiftlab.problem.Exercise;
import shiftlab.problem.FaultyPrograms;
import shiftlab.sandbox.Ending;
import shiftlab.sandbox.Execution;
import shiftlab.sandbox.Limits;
import shiftlab.sandbox.ProgramLanguage;
import shiftlab.sandbox.Sandbox;
import shiftlab.sandbox.SourceText;
import shiftlab.testing.Client;

/** What the real sandbox makes of right, faulty and harmful programs. */
@Tag("slow")
@EnabledOnOs(OS.LINUX)
class SandboxedProgramsTest extends RunningFixture {
  @ParameterizedTest
  @CsvSource({
    "python, program, kmp.py",
    "c, program, rabin-karp.c",
    "cpp, bracelet, bracelet.cpp",
    "java, signature, signature.java.txt",
    "csharp, passwords, passwords.cs",
    "pascal, desert, desert.pas"
  })
  void aRightProgramInEachLanguageEarnsFullPoints(String language, String part, String file) {
    Student author = language.equals("c") ? classmate : student;
    Client.Answer page = run(site.as(author), part, language, program(file));
    assertThat(page.text()).contains("The server has run this source");
    assertThat(room.grade(author).line(part).orElseThrow().earned()).isEqualByComparingTo("10");
    assertThat(room.grade(author).incomplete()).isFalse();
  }

  /** The passwords have every kind of value, and the desert is the largest input. */
  @ParameterizedTest
  @EnumSource
  void aStartingFileReadsEveryCaseAndAnswersNone(ProgramLanguage language) throws Exception {
    for (Exercise exercise : Exercise.values()) {
      CaseFile input = exercise.input(3);
      SourceText starter = Starters.of(exercise, language, Messages.in(Language.UK));
      Execution execution = Sandbox.hiding().run(language, List.of(starter), input.text());
      assertThat(execution.output())
          .as(execution.errors())
          .isEqualTo(input.rightOutput().replaceAll(": .*", ": ?"));
      assertThat(
              Trial.of(
                      ProgramRun.of(exercise, SourceFile.of(List.of(starter)), null, null),
                      input,
                      execution)
                  .refusal())
          .isEqualTo(RefusedFileException.Reason.UNREADABLE_ANSWERS);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      value = {
        "kmp.py # `, *f)` # `, *[x - 1 for x in f])` # table-minus-one # 8.5",
        "kmp.py # `, *f)` # `, -1, *f[:-1])` # table-with-sentinel # 8.5",
        "kmp.py # `, *f)` # `, 0, *[x + 1 for x in f[:-1]])` # table-next-from-one # 8.5",
        "kmp.py # i + 1 - k # i + 2 - k # position-for-shift # 8.5",
        "kmp.py # while k > 0 # if k > 0 # fallback-once # ",
        "kmp.py # `k = f[k - 1]\n    return k` # `k = 0\n    return k` # fallback-to-first-letter # ",
        "kmp.py # `k = f[k - 1]\n    return k` # `return 0\n    return k` # fallback-to-zero # ",
        "kmp.py # `k = f[k - 1]\n    return shifts` # `k = 0\n    return shifts` # restart-after-match # ",
        "kmp.py # `k = f[k - 1]\n    return shifts` # `break\n    return shifts` # stopped-at-first-match # ",
        "rabin-karp.c # strncmp(text + s, pattern, m) == 0 # 1 # hit-not-verified # ",
        "rabin-karp.c # if (t < 0) t += q; # ; # remainder-negative # ",
        "rabin-karp.c # d = 10 # d = 256 # other-radix # "
      })
  void aFaultyProgramGetsItsMistakesName(
      String file, String right, String wrong, String mistake, BigDecimal points) {
    boolean python = file.endsWith(".py");
    Student author = python ? student : classmate;
    assertThat(program(file)).contains(right);
    Client.Answer page =
        run(
            site.as(author),
            "program",
            python ? "python" : "c",
            program(file).replace(right, wrong));
    assertThat(page.page().select("[data-mistake]").eachAttr("data-mistake"))
        .containsExactly(mistake);
    assertThat(page.page().select("[data-mistake]").text()).contains("The smallest failing case");
    BigDecimal earned = room.grade(author).line("program").orElseThrow().earned();
    assertThat(earned).isLessThan(BigDecimal.TEN);
    if (points != null) {
      assertThat(earned).isGreaterThanOrEqualTo(points);
    }
    assertThat(
            staff
                .get(room.staffPath() + "/insight")
                .page()
                .select("[data-mistake]")
                .eachAttr("data-mistake"))
        .containsExactly(mistake);
  }

  private void endsWith(String ending, String words, String language, String code) {
    Client.Answer page = run(me, "program", language, code);
    assertThat(page.page().select("[data-ending]").attr("data-ending"))
        .as(page.text())
        .isEqualTo(ending);
    assertThat(page.text()).contains(words, "used no attempt");
    assertThat(used("program")).isZero();
    assertThat(ProcessHandle.allProcesses().flatMap(one -> one.info().commandLine().stream()))
        .noneMatch(line -> line.contains("left-behind"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      value = {
        "time # stopped after 1 s # python # while True: pass",
        "time # stopped after 1 s # python # import os; os.system('exec -a left-behind sleep 600 & bash -c \"exec -a left-behind sleep 600\"')",
        "output # printing 1536 KB # python # while True: print('x' * 100)",
        "time # stopped after 1 s # python # `import sys\nwhile True: print('x' * 100, file=sys.stderr)`",
        "memory # at most 400 MB # python # x = bytearray(900_000_000)",
        "memory # at most 400 MB # cpp # int main() { return (new char[2000000000]())[7]; }",
        "memory # at most 400 MB # java # class A { public static void main(String[] a) { long[] x = new long[1 << 28]; } }",
        "memory # at most 400 MB # python # `import mmap\nx = mmap.mmap(-1, 1 << 30)\nfor i in range(0, 1 << 30, 4096): x[i] = 1`",
        "processes # fewer than 32 # python # `import os, time\nwhile os.fork(): pass\ntime.sleep(60)`",
        "processes # fewer than 32 # c # int fork(); int main() { for (;;) fork(); }",
        "disk # beyond 32 MB # python # `for i in range(9): open(str(i), 'wb').write(bytes(9_000_000))`",
        "crashed # Read-only file system # python # open('/dev/shm/x', 'w')",
        "crashed # Read-only file system # python # open('/proc/self/oom_score_adj', 'w')"
      })
  void aProgramThatPassesALimitEndsHarmlessly(
      String ending, String words, String language, String code) {
    Limits usual = Limits.USUAL;
    Duration time = ending.equals("time") ? Duration.ofSeconds(1) : usual.running();
    use(
        new Sandbox(
            List.of(),
            new Limits(
                usual.compiling(),
                time,
                usual.megabytes(),
                usual.processes(),
                usual.diskMegabytes(),
                usual.outputKilobytes())));
    endsWith(ending, words, language, code);
  }

  @Test
  void neitherAProgramNorItsCompilerCanReadTheDataFolder() throws IOException {
    Path secret = site.folder().database().toAbsolutePath().resolveSibling("secret.h");
    Files.writeString(secret, "#error the secret was read");
    endsWith("crashed", "no files but its own", "python", "print(open('" + secret + "').read())");
    endsWith("not-compiled", "No such file", "c", "#include \"" + secret + "\"\nint main() {}");
    assertThat(me.get(path("program")).text()).doesNotContain("the secret was read");
  }

  @Test
  void whatIsHiddenUnderUsrCannotBeRead() throws Exception {
    List<SourceText> look =
        List.of(
            new SourceText(
                "a.py",
                "import os\nprint(bool(os.listdir('/usr/share/doc')), os.path.isfile('/usr/bin/gcc'))"));
    Sandbox hiding = Sandbox.hiding(Path.of("/usr/share/doc"), Path.of("/usr/bin/gcc"));
    assertThat(Sandbox.hiding().run(ProgramLanguage.PYTHON, look, "").output())
        .isEqualTo("True True\n");
    assertThat(hiding.run(ProgramLanguage.PYTHON, look, "").output()).isEqualTo("False False\n");
  }

  @Test
  void aProgramCannotReachAListenerOnLoopback() throws IOException {
    try (ServerSocket listener = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      endsWith(
          "crashed",
          "It has no network",
          "python",
          "import socket\nsocket.create_connection(('127.0.0.1', "
              + listener.getLocalPort()
              + "))");
      listener.setSoTimeout(1);
      assertThatThrownBy(listener::accept).isInstanceOf(SocketTimeoutException.class);
    }
  }

  @Test
  void aProgramFindsNothingOfTheOneBefore() {
    run(site.as(classmate), "bracelet", "python", "open('/tmp/left', 'w').write('x')");
    endsWith("crashed", "FileNotFoundError", "python", "open('/tmp/left')");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '`',
      value = {
        "a.CPP ~ `#include <Windows.h>\n#include <conio.h>\n#include <cstdio>\nint main() { SetConsoleOutputCP(1251); puts(\"ЗСУВИ\"); system(\"pause\"); _getch(); }`",
        "a.c ~ `#include <stdio.h>\nvoid main() { puts(\"ЗСУВИ\"); }`",
        "a.cs ~ `namespace Lab { internal class Program { static void Main() { Console.WriteLine(new List<string> {\"ЗСУВИ\"}.First()); } } }`",
        "Lab5 (1).java ~ `import java.util.*; public class Lab5 { public static void main(String[] a) { System.out.println(\"ЗСУВИ\"); } }`",
        "a.py ~ `# -*- coding: cp1251 -*-\r\nprint('ЗСУВИ')`"
      })
  void aProgramFromWindowsRunsAsItIs(String name, String code) throws Exception {
    List<SourceText> files =
        SourceReader.of(List.of(new Upload(name, code.getBytes(Charset.forName("windows-1251")))))
            .files();
    Execution execution = Sandbox.hiding().run(ProgramLanguage.of(files).orElseThrow(), files, "");
    assertThat(execution.output()).as(execution.errors()).isEqualTo("ЗСУВИ\n");
    assertThat(execution.ending()).isEqualTo(Ending.FINISHED);
  }

  @Test
  void theAnswersBeforeACrashAreMarked() {
    Client.Answer page =
        run(
            me,
            "program",
            "python",
            KMP.replace("range(int(input()))", "range(int(input()) // 2)") + "1 / 0");
    assertThat(page.text()).contains("Cases passed: 12 of 24", "ZeroDivisionError");
    assertThat(grade("program").earned()).isEqualByComparingTo("5");
  }

  @Test
  void printingTheAnswersToTheDownloadedInputEarnsNothing() {
    String answers = output(me, "program", Exercise.KMP, FaultyPrograms.Bug.NONE);
    String printing = answers.replaceAll("(?m)^.+$", "print('$0')");
    paste(me, "program", "python", printing);
    runAll();
    assertThat(me.get(path("program")).text()).contains("It printed no answer to any case");
    assertThat(used("program")).isZero();
  }

  @Test
  void aProgramMayHaveSeveralFilesOrBeANotebook() {
    String[] halves = KMP.split("(?=for _ in range)", 2);
    me.upload(
        path("program"),
        Map.of("csrf", me.token()),
        Map.of(
            "source:алгоритм.py", halves[0].getBytes(StandardCharsets.UTF_8),
            "source:лаба 5.py",
                ("from алгоритм import *\n" + halves[1]).getBytes(StandardCharsets.UTF_8)));
    String notebook =
        Stored.json(
            Map.of(
                "cells",
                List.of(
                    Map.of("cell_type", "markdown", "source", "Not code"),
                    Map.of("cell_type", "code", "source", List.of("%time\n", halves[0])),
                    Map.of("cell_type", "code", "source", halves[1]))));
    me.upload(
        path("program"),
        Map.of("csrf", me.token()),
        Map.of("source:lab.ipynb", notebook.getBytes(StandardCharsets.UTF_8)));
    paste(
        me,
        "bracelet",
        "",
        "==> main.cpp <==\n#include \"all.cpp\"\n\n==> all.cpp <==\n" + program("bracelet.cpp"));
    runAll();
    assertThat(me.get(path("program") + "/attempts/1").text()).contains("24 of 24");
    assertThat(me.get(path("program") + "/attempts/2").text()).contains("24 of 24");
    assertThat(grade("bracelet").earned()).isEqualByComparingTo("10");
  }

  @Test
  void theTrialAtTheStartTakesUpEveryLanguageOrSaysWhyNot() throws InterruptedException {
    ProgramRunner runner = site.wiring().runner();
    List<String> complaints = new ArrayList<>();
    runner.tryOut(Sandbox.hiding(), complaints::add);
    assertThat(runner.languages()).containsExactly(ProgramLanguage.values());
    assertThat(complaints).isEmpty();

    runner.tryOut(Sandbox.hiding(Path.of("/usr/bin/tar")), complaints::add);
    assertThat(runner.languages()).isEmpty();
    assertThat(complaints).singleElement().asString().contains("fails its trial", "tar");
  }
}
