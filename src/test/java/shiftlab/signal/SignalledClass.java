package shiftlab.signal;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import shiftlab.account.Identity;
import shiftlab.account.Student;
import shiftlab.app.Wiring;
import shiftlab.attempt.ServedTask;
import shiftlab.marking.simulation.Guesser;
import shiftlab.roster.RosterEdits;
import shiftlab.search.Coding;
import shiftlab.search.Notation;
import shiftlab.search.Task;
import shiftlab.security.Secrets;
import shiftlab.signal.TextCorpus.Program;
import shiftlab.testing.Classroom;
import shiftlab.testing.Client;
import shiftlab.testing.Sheets;
import shiftlab.testing.TestSite;

/** A class with every kind of signal, and one student who has none. */
abstract class SignalledClass {
  static final String MARKUP = "<script>alert(1)</script>";

  private static final Task TASK = Sheets.variant(5);

  final TestSite site = new TestSite();
  final Wiring wiring = site.wiring();
  final Classroom room = new Classroom(wiring);
  final WrittenWork work =
      new WrittenWork(wiring, room).asking("program", "conclusion", "questions");
  final Student author;
  final Student honest;
  final Student taker;
  final Student guesser;

  SignalledClass() {
    List<Identity> lines =
        List.of(
            line("Зразковчук Олена Петрівна", 5),
            line("Умовнюк Леся Іванівна", 6),
            line("Тестенко Тарас Григорович", 35));
    new RosterEdits(wiring, room).importList(lines);
    List<Student> listed = wiring.students().enrolled(room.course().id());
    author = holding(listed.get(0), List.of(3, 7, 1, 9, 4, 6));
    honest = listed.get(1);
    taker = holding(listed.get(2), List.of(8, 2, 5, 0, 7, 1));
    Identity claim = line("Вигаданко Остап", 65);
    guesser =
        holding(
            wiring
                .joining()
                .join(room.course().id(), claim, Secrets.token(), 0)
                .orElseThrow()
                .student(),
            List.of(5, 1, 8, 3, 0, 2));

    Random random = new Random(1);
    Map<String, String> slipped =
        Client.with(room.right(author), Map.of("f.4", "7", "f.7", "9", "f.9", "8"));
    room.handIn(author, slipped);
    room.handIn(taker, slipped);
    room.handIn(honest, room.right(honest));
    Stream.generate(new Guesser(room.solution(guesser), Guesser.Style.UNIFORM, random)::next)
        .limit(3)
        .forEach(sheet -> room.handIn(guesser, Sheets.fields(sheet)));

    Program program = TextCorpus.programs().get(1);
    work.upload(author, program.with("# " + MARKUP + "\n" + program.source()));
    work.upload(taker, TextCorpus.copy(program, TextCorpus.Disguise.PADDED, random));
    work.upload(honest, TextCorpus.programs().get(2));
    String second = TextCorpus.answers(2).get(0);
    String third = TextCorpus.answers(3).get(1);
    work.answer(author, Map.of(2, second, 3, third));
    work.answer(taker, Map.of(2, TextCorpus.reworded(second, random), 3, third + MARKUP));
  }

  @AfterEach
  void stop() {
    site.close();
  }

  private static Identity line(String name, int number) {
    return new Identity(name, Classroom.GROUP, number, "", "");
  }

  private Student holding(Student student, List<Integer> digits) {
    wiring
        .tasks()
        .give(
            room.assignment(),
            student,
            new ServedTask(5, TASK, Coding.inOrder(TASK, digits), true, Notation.HANDOUT));
    return student;
  }

  String pathOf(Student student) {
    return room.staffPath() + "/students/" + student.id();
  }
}
