package shiftlab.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import shiftlab.testing.Client;
import shiftlab.testing.ServedClass;
import shiftlab.testing.Sql;

/** The packaged jar with {@code --run-programs}, stopped while it runs one. */
@EnabledOnOs(OS.LINUX)
class RunningProgramsIT {
  private static final String PART = "/my/1/parts/program";

  @TempDir Path home;

  private static void await(BooleanSupplier condition) throws InterruptedException {
    for (int tries = 0; !condition.getAsBoolean(); tries++) {
      assertThat(tries).isLessThan(1200);
      Thread.sleep(50);
    }
  }

  private static Client.Answer paste(Client student, String code) {
    return student.upload(
        PART, Map.of("csrf", ServedClass.TOKEN, "language", "python", "code", code), Map.of());
  }

  @Test
  void neitherAKillNorAStopLosesAProgramOrLeavesItRunning() throws Exception {
    String slow =
        "import time\ntime.sleep(3)\n"
            + Files.readString(Path.of("src/test/resources/programs/kmp.py"));
    try (ServedClass served = new ServedClass(home, 1, 3).serve("--run-programs")) {
      assertThat(served.jar().output())
          .contains("Programs are run in Python, C++, C, Java, C#, Pascal.");
      served.asInstructor().submit("/assignments/1/settings", Map.of("points-program", "10"));
      assertThat(paste(served.as(served.pupils().get(0)), slow).status()).isEqualTo(303);

      for (boolean forcibly : List.of(true, false)) {
        Process server = served.jar().process();
        await(
            () ->
                server
                    .descendants()
                    .anyMatch(one -> one.info().commandLine().orElse("").endsWith("-u ./main.py")));
        List<ProcessHandle> sandbox = server.descendants().toList();
        assertThat(forcibly ? server.toHandle().destroyForcibly() : server.toHandle().destroy())
            .isTrue();
        server.waitFor();
        await(() -> sandbox.stream().allMatch(one -> one.info().command().isEmpty()));
        assertThat(Sql.column(served.folder().database(), "SELECT credit FROM part_attempt"))
            .containsExactly("waiting");
        served.serve("--run-programs");
      }

      Client student = served.as(served.pupils().get(0));
      await(() -> student.get(PART + "/place?attempt=1").body().contains("\"place\":0"));
      assertThat(student.get(PART + "/attempts/1").text())
          .contains("Cases passed: 24 of 24", "Attempts left: 2");
    }
  }

  @Test
  void withoutTheFlagNothingIsRun() throws Exception {
    try (ServedClass served = new ServedClass(home, 1, 3).serve()) {
      served.asInstructor().submit("/assignments/1/settings", Map.of("points-program", "10"));
      assertThat(paste(served.as(served.pupils().get(0)), "print(1)").text())
          .contains("Choose the file with your program's output");
    }
  }
}
