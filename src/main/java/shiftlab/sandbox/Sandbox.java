package shiftlab.sandbox;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Runs a program under bubblewrap. It has namespaces of its own, and so no network and no sight of
 * other processes. Of the machine it sees only {@code /usr} and its compiler's settings, and it can
 * write only to a small {@code /tmp} in memory.
 *
 * @param hidden files and folders that it must not see, even if they are under {@code /usr}
 */
public record Sandbox(List<Path> hidden, Limits limits) {
  private static final String PATH = "/usr/bin:/bin";
  private static final int MEGABYTE = 1 << 20;

  /**
   * Whatever the program does, the server gets the processor first, and the kernel ends the program
   * first if memory runs out. Where the kernel shares the processor out by session, only the
   * session's own niceness counts.
   */
  private static final String YIELDING =
      "echo 1000 >/proc/self/oom_score_adj || exit; { echo 19 >/proc/self/autogroup; } 2>/dev/null;"
          + " exec nice -n 19 \"$@\"";

  public static Sandbox hiding(Path... hidden) {
    return new Sandbox(List.of(hidden), Limits.USUAL);
  }

  public List<ProgramLanguage> installed() {
    return Arrays.stream(ProgramLanguage.values())
        .filter(language -> new File("/usr/bin", language.compiler()).canExecute())
        .toList();
  }

  /** The input is on the program's standard input, and also in {@code input.txt}. */
  public Execution run(ProgramLanguage language, List<SourceText> files, String input)
      throws SandboxException, InterruptedException {
    if (!System.getProperty("os.name").equals("Linux")) {
      throw new SandboxException("it needs Linux");
    }
    Parcel parcel = new Parcel(language, files, input);
    try {
      ProcessBuilder builder = new ProcessBuilder(command(language)).directory(new File("/"));
      builder.environment().clear();
      builder.environment().put("PATH", PATH);
      return new Supervision(builder.start(), limits).run(parcel);
    } catch (IOException e) {
      throw new SandboxException(String.valueOf(e.getMessage()));
    }
  }

  private List<String> command(ProgramLanguage language) throws IOException {
    // A session of its own keeps the program from the server's terminal.
    List<String> command = new ArrayList<>(List.of("setsid", "sh", "-c", YIELDING, "sh"));
    if (Files.getAttribute(Path.of("/proc/self"), "unix:uid").equals(0)) {
      // The limit on processes does not bind root.
      add(command, "setpriv --reuid=65534 --regid=65534 --clear-groups");
    }
    add(
        command,
        "bwrap --unshare-all --unshare-user --disable-userns --die-with-parent --hostname sandbox");
    add(command, "--setenv HOME /tmp --setenv LANG C.UTF-8 --ro-bind /usr /usr");
    Stream.of("bin", "lib", "lib64")
        .forEach(top -> add(command, "--symlink usr/" + top + " /" + top));
    try (DirectoryStream<Path> settings =
        Files.newDirectoryStream(
            Path.of("/etc"), "{alternatives,ld.so.cache," + language.configuration + "}")) {
      settings.forEach(one -> command.addAll(List.of("--ro-bind-try", "" + one, "" + one)));
    }
    for (Path secret : hidden) {
      String real = secret.toRealPath().toString();
      if (real.startsWith("/usr/")) {
        command.addAll(
            Files.isDirectory(secret)
                ? List.of("--tmpfs", real, "--remount-ro", real)
                : List.of("--ro-bind", "/dev/null", real));
      }
    }
    add(command, "--size " + limits.diskMegabytes() * MEGABYTE + " --tmpfs /tmp --chdir /tmp");
    add(command, "--proc /proc --dev /dev --remount-ro /proc --remount-ro /dev --remount-ro /");
    add(
        command,
        "prlimit --core=0 --nofile=128 --data=%s --nproc=%s --fsize=%s"
            .formatted(
                (long) limits.megabytes() * MEGABYTE,
                limits.processes(),
                limits.diskMegabytes() * MEGABYTE));
    command.addAll(List.of("bash", "-c", script(language)));
    return command;
  }

  private static void add(List<String> command, String words) {
    command.addAll(List.of(words.split(" ", -1)));
  }

  /** No word of the student's is in it: the names of the files to compile come in a file. */
  private static String script(ProgramLanguage language) {
    return String.join(
        "\n",
        "tar -xm && mapfile -t units <" + Parcel.UNITS + " && set -- \"${units[@]}\" || exit",
        "test -x /usr/bin/" + language.compiler() + " || exit",
        Supervision.STAGE,
        "{ " + language.compile + "; } </dev/null >&2 || exit",
        Supervision.STAGE,
        "(" + language.run + ") <input.txt",
        "status=$?",
        "test ! -f output.txt || { echo; cat output.txt; }",
        "exit $status");
  }
}
