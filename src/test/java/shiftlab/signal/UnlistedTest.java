package shiftlab.signal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import shiftlab.account.Identity;
import shiftlab.account.Origin;
import shiftlab.account.Student;
import shiftlab.app.Wiring;
import shiftlab.roster.RosterEdits;
import shiftlab.security.Secrets;
import shiftlab.testing.Classroom;
import shiftlab.testing.TestSite;

class UnlistedTest {
  private static final Identity LISTED = line("Зразковчук Олена Петрівна", 1);
  private static final Identity LATE = line("Тестенко Тарас", 7);

  private final TestSite site = new TestSite();
  private final Wiring wiring = site.wiring();
  private final Classroom room = new Classroom(wiring);

  @AfterEach
  void close() {
    site.close();
  }

  private static Identity line(String name, int number) {
    return new Identity(name, Classroom.GROUP, number, "", "");
  }

  private void importList(Identity... lines) {
    new RosterEdits(wiring, room).importList(List.of(lines));
  }

  private Student join(Identity claim) {
    return wiring
        .joining()
        .join(room.course().id(), claim, Secrets.token(), 0)
        .orElseThrow()
        .student();
  }

  private Map<Integer, List<Signal>> signals() {
    return wiring.signals().of(room.assignment()).byStudent();
  }

  @Test
  void aJoinerIsSignalledOnlyWhileAListLacksThem() {
    Student late = join(LATE);
    assertThat(signals()).isEmpty();

    importList(LISTED);
    join(LISTED);
    assertThat(signals()).containsOnlyKeys(late.id());
    assertThat(signals().get(late.id()))
        .extracting(Signal::kind)
        .containsExactly(Signal.Kind.NOT_ON_LIST);

    importList(LATE);
    assertThat(signals()).isEmpty();
  }

  @Test
  void linesAddedByHandOrFromBeforeAreNeitherSignalledNorAList() {
    Student old = join(line("Давненко Ірина", 3));
    wiring.database().update("UPDATE student SET origin = '' WHERE id = ?", old.id());
    site.as(room.instructor())
        .submit(
            room.coursePath() + "/new-student",
            Map.of("name", "Умовнюк Леся", "group", Classroom.GROUP, "number", "4"));
    Student late = join(LATE);
    assertThat(wiring.students().from(room.course().id(), Origin.STAFF)).hasSize(1);
    assertThat(signals()).isEmpty();

    importList(LISTED);
    assertThat(signals()).containsOnlyKeys(late.id());
  }

  @Test
  void theListedStudentsWithALikeNameOrTheSameVariantAreNamed() {
    importList(
        LISTED, line("Хешенко Остап", 2), line("Модуленко Юлія", 32), line("Ітеренко Назар", 9));
    List<Student> listed = wiring.students().enrolled(room.course().id());
    join(LISTED);
    Student second = join(line("Олена Зразковчук", 2));
    wiring.tasks().open(room.assignment(), second);
    wiring.tasks().open(room.assignment(), listed.get(3));

    assertThat(signals().getOrDefault(second.id(), List.of()))
        .flatExtracting(Signal::others)
        .extracting(Signal.Other::studentId)
        .containsExactly(listed.get(0).id(), listed.get(3).id(), listed.get(1).id());
  }

  @Test
  void mergingKeepsTheBetterOriginAndARemovedJoinerHasNoSignal() {
    importList(LISTED);
    Student listed = wiring.students().enrolled(room.course().id()).get(0);
    List<Student> joined =
        List.of(join(line("Zrazkovchuk Olena", 1)), join(LATE), join(line("Хтось Інший", 8)));
    assertThat(signals()).hasSize(3);

    new RosterEdits(wiring, room).merge(listed, joined.get(0), LISTED);
    new RosterEdits(wiring, room).merge(room.enrol("Тестенко Т.", 7), joined.get(1), LATE);
    wiring.students().setRemoved(joined.get(2), true);

    assertThat(wiring.students().from(room.course().id(), Origin.LIST))
        .containsExactly(joined.get(0).id());
    assertThat(signals()).isEmpty();
  }
}
