package shiftlab.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import shiftlab.testing.Campus;
import shiftlab.testing.Jar;
import shiftlab.testing.ServedClass;
import shiftlab.testing.Sql;
import shiftlab.testing.platform.Dialect;
import shiftlab.testing.platform.Health;
import shiftlab.testing.platform.StandInActivity;
import shiftlab.testing.platform.User;

/** The jar is killed while a platform hangs, loses its answers, and is down. */
class QueuedGradesIT {
  private static final int STUDENTS = 6;

  @TempDir Path home;

  @Test
  void killsAndOutagesLoseNoGradeAndNoTokenIsLogged() throws Exception {
    try (ServedClass served = new ServedClass(home, 0, 10).serve();
        Campus campus =
            new Campus(served.root(), served.asInstructor(), Dialect.MOODLE, Clock.systemUTC())) {
      String port = "" + URI.create(served.root()).getPort();
      StandInActivity column = campus.connect(served.asInstructor(), 1, 1);
      List<User> users =
          IntStream.range(0, STUDENTS)
              .mapToObj(i -> campus.student("Студент" + i, "Вигаданий", ""))
              .toList();
      users.forEach(user -> campus.signedIn(column, user));
      StringBuilder log = new StringBuilder();

      for (Health health : List.of(Health.HANGING, Health.LOSING_ANSWERS, Health.DOWN)) {
        campus.platform().health(health);
        int calls = campus.platform().calls("token") + campus.platform().calls("score");
        for (int id = 1; id <= STUDENTS; id++) {
          served
              .asInstructor()
              .send(
                  "/assignments/1/students/" + id + "/override/total",
                  Map.of("value", "" + (health.ordinal() * 10 + id), "reason", "A test"));
        }
        Campus.await(
            () -> campus.platform().calls("token") + campus.platform().calls("score") > calls);
        served.jar().close();
        log.append(served.jar().output());
        served.servedBy(new Jar(home, "serve", "--port", port));
      }
      campus.platform().health(Health.UP);

      for (int id = 1; id <= STUDENTS; id++) {
        Campus.awaitGrade(column, users.get(id - 1), "" + (Health.DOWN.ordinal() * 10 + id));
      }
      assertThat(log.append(served.jar().output()).toString().lines())
          .allMatch(line -> line.startsWith("Shiftlab is running"));
      Sql.assertSound(served.folder().database());
    }
  }
}
