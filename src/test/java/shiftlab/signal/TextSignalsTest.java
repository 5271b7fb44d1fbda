package shiftlab.signal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import shiftlab.account.Student;
import shiftlab.app.Wiring;
import shiftlab.db.DataFolder;
import shiftlab.db.Stored;
import shiftlab.http.Language;
import shiftlab.http.Messages;
import shiftlab.part.SourceFile;
import shiftlab.part.program.Starters;
import shiftlab.part.written.Question;
import shiftlab.part.written.Questions;
import shiftlab.roster.RosterEdits;
import shiftlab.sandbox.SourceText;
import shiftlab.signal.Signal.Other;
import shiftlab.signal.TextCorpus.Disguise;
import shiftlab.signal.TextCorpus.Program;
import shiftlab.signal.TextEvidence.Passage;
import shiftlab.testing.Classroom;
import shiftlab.testing.TestClock;

class TextSignalsTest {
  private static final List<Program> PROGRAMS = TextCorpus.programs();
  private static final String ANSWER = TextCorpus.answers(2).get(0);

  private final Random random = new Random(16);
  private final TestClock clock = new TestClock();
  private final Wiring wiring;
  private final Classroom room;
  private final WrittenWork work;

  TextSignalsTest(@TempDir Path folder) {
    wiring = Wiring.open(new DataFolder(folder), clock);
    room = new Classroom(wiring);
    work = new WrittenWork(wiring, room).asking("program", "bracelet", "conclusion", "questions");
  }

  @AfterEach
  void close() {
    wiring.close();
  }

  private Student student() {
    return room.enrol("Студент", 1);
  }

  private Student uploading(Program... attempts) {
    Student student = student();
    List.of(attempts).forEach(program -> work.upload(student, program));
    return student;
  }

  private Student answering(int question, String text) {
    Student student = student();
    work.answer(student, Map.of(question, text));
    return student;
  }

  private Map<Integer, List<Signal>> signals() {
    return wiring.signals().of(room.assignment()).byStudent();
  }

  @ParameterizedTest
  @CsvSource({"9, 15, NONE", "9, 15, PADDED", "3, 1, NONE", "3, 1, PADDED", "40, 3, RENAMED"})
  void aProgramThatMuchOfTheClassHasIsStillSeen(int copies, int honest, Disguise disguise) {
    PROGRAMS.subList(1, 1 + honest).forEach(this::uploading);
    List<Integer> copiers =
        IntStream.range(0, copies)
            .mapToObj(
                i ->
                    uploading(
                            TextCorpus.copy(
                                PROGRAMS.get(0), i == 0 ? Disguise.NONE : disguise, random))
                        .id())
            .toList();

    assertThat(signals()).containsOnlyKeys(copiers);
    Signal signal = signals().get(copiers.get(0)).get(0);
    assertThat(signal.others()).hasSize(Math.min(5, signal.otherCount()));
    assertThat(signal.otherCount())
        .isBetween(disguise == Disguise.PADDED ? 1 : copies - 1, copies - 1);
  }

  @Test
  void aTemplateThatEveryoneStartsFromCountsForNothing() {
    String template =
        PROGRAMS.stream().skip(16).limit(3).map(Program::source).collect(Collectors.joining());
    List<Program> programs =
        PROGRAMS.subList(0, 7).stream().map(own -> own.with(template + own.source())).toList();
    List<Student> honest = programs.stream().map(this::uploading).toList();
    assertThat(signals()).isEmpty();

    Student copier = uploading(TextCorpus.copy(programs.get(1), Disguise.RENAMED, random));
    assertThat(signals()).containsOnlyKeys(honest.get(1).id(), copier.id());
  }

  @ParameterizedTest
  @CsvSource({"rabin-karp, program", "bracelet, bracelet"})
  void oneFileForTwoExercisesIsSeen(String exercise, String part) {
    PROGRAMS.subList(2, 10).forEach(this::uploading);
    Program both = PROGRAMS.get(0).with(PROGRAMS.get(0).source() + PROGRAMS.get(1).source());
    Student one = uploading(both);
    Student neighbour =
        uploading(
            new Program(
                exercise, both.name(), TextCorpus.copy(both, Disguise.RENAMED, random).source()));

    assertThat(signals()).containsOnlyKeys(one.id(), neighbour.id());
    assertThat(signals().get(one.id()).get(0).others())
        .containsExactly(new Signal.Other(neighbour.id(), 1, part));
    assertThat(
            wiring
                .signals()
                .of(room.assignment())
                .views(room.teaching(), one, Messages.in(Language.EN)))
        .singleElement()
        .satisfies(view -> assertThat(view.sentence()).contains("another exercise"))
        .satisfies(view -> assertThat(view.evidence().pairs()).hasSize(1));
  }

  @Test
  void honestProgramsForDifferentExercisesAreNotAlike() {
    PROGRAMS.forEach(this::uploading);
    assertThat(PROGRAMS.stream().map(Program::exercise).distinct()).hasSizeGreaterThan(1);
    assertThat(signals()).isEmpty();
  }

  @Test
  void twoWhoUseTheSameStartingFileAreNotAlike() {
    Starters.all()
        .forEach(
            file -> assertThat(ProgramReader.prints(file.name(), file.text()).size()).isZero());
    SourceText starter =
        Starters.all().filter(file -> file.extension().equals("pas")).findFirst().orElseThrow();
    uploading(new Program("kmp", "a.pas", starter.text().replace("'?'", "Search(text, pattern)")));
    uploading(
        new Program("kmp", "b.pas", starter.text().replace("'?'", "Find(pattern, text) + ' | '")));
    assertThat(signals()).isEmpty();
  }

  /** These are stored whole, as earlier versions did. */
  @Test
  void notebooksAreComparedByTheirCode() throws IOException {
    for (String name : List.of("honest-a.ipynb", "honest-b.ipynb")) {
      uploading(
          new Program("kmp", name, Files.readString(Path.of("src/test/resources/field", name))));
    }
    assertThat(signals()).isEmpty();

    Program plain =
        PROGRAMS.stream().filter(one -> one.name().endsWith(".py")).findFirst().orElseThrow();
    String notebook =
        Stored.json(
            Map.of("cells", List.of(Map.of("cell_type", "code", "source", plain.source()))));
    assertThat(
            List.of(
                uploading(plain).id(),
                uploading(new Program(plain.exercise(), "a.ipynb", notebook)).id()))
        .containsExactlyInAnyOrderElementsOf(signals().keySet());
  }

  @Test
  void anEarlierAttemptsSourceIsCompared() {
    Program taken = PROGRAMS.get(1);
    Student author = uploading(PROGRAMS.get(4), taken);
    uploading(
        PROGRAMS.get(2),
        PROGRAMS.get(2),
        TextCorpus.copy(PROGRAMS.get(2), Disguise.PADDED, random));

    assertThat(signals()).isEmpty();

    Student copier = uploading(taken, PROGRAMS.get(3));
    assertThat(signals().get(copier.id()))
        .containsExactly(
            new Signal(
                Signal.Kind.SIMILAR_PROGRAM,
                copier.id(),
                "program",
                null,
                1,
                List.of(new Other(author.id(), 2)),
                1,
                100,
                100));
  }

  @Test
  void noChangeLeavesAnOldResultInUse() {
    Student twin = uploading(PROGRAMS.get(5));
    clock.set(wiring.now().plusSeconds(60));
    Student author = uploading(PROGRAMS.get(0));
    Student copier = uploading(PROGRAMS.get(0));
    assertThat(signals()).containsOnlyKeys(author.id(), copier.id());

    work.asking("questions");
    assertThat(signals()).isEmpty();
    work.asking("program");
    wiring.students().setRemoved(author, true);
    assertThat(signals()).isEmpty();
    wiring.students().setRemoved(author, false);
    assertThat(signals()).hasSize(2);

    Student kept = new RosterEdits(wiring, room).merge(twin, author);
    assertThat(signals().get(copier.id()).get(0).others()).containsExactly(new Other(kept.id(), 2));

    wiring.erasure().erase(kept);
    assertThat(signals()).isEmpty();
  }

  @Test
  void identicalSetsOfAnswersAreSeenEvenFromMostOfTheClass() {
    Student honest = answering(2, TextCorpus.answers(2).get(4));
    for (int i = 0; i < 24; i++) {
      work.answer(student(), Map.of(2, ANSWER, 3, TextCorpus.answers(3).get(1), 4, "Не знаю."));
    }

    assertThat(signals()).hasSize(24).doesNotContainKey(honest.id());
    assertThat(signals().values())
        .allSatisfy(
            own -> {
              assertThat(own).extracting(Signal::question).containsExactly(2, 3);
              assertThat(own).allMatch(one -> one.otherCount() == 23 && one.others().size() == 5);
            });
  }

  @ParameterizedTest
  @EnumSource
  void stockAnswersAndTheWordingOfQuestionsAndTheoryRaiseNothing(Language language) {
    Messages given = Messages.in(language);
    for (int i = 0; i < 3; i++) {
      answering(0, given.get("parts.conclusion") + " КМП найкращий.");
      answering(2, "Він простий, але повільний у найгіршому випадку: O(nm).");
      answering(
          4,
          given.get("learn.control.kmp")
              + given.get("learn.control.kmp.answer")
              + given.get("learn.control.naive.answer"));
    }
    assertThat(signals()).isEmpty();
  }

  @Test
  void anEditedQuestionIsSetAsideAndOneThatIsRemovedIsNotCompared() {
    answering(2, ANSWER);
    answering(2, ANSWER);
    assertThat(signals()).hasSize(2);

    new Questions(wiring.database())
        .set(room.assignment(), new Question(2, "Чи правда це? " + ANSWER, null));
    assertThat(signals()).isEmpty();
    new Questions(wiring.database()).set(room.assignment(), new Question(2, "Чому?", null));
    assertThat(signals()).hasSize(2);
    new Questions(wiring.database()).set(room.assignment(), new Question(2, "", null));
    assertThat(signals()).isEmpty();
  }

  @Test
  void lookAlikeLettersApostrophesAndInvisibleCharactersHideNothing() {
    answering(0, ANSWER);
    Student copier =
        answering(
            0,
            ANSWER
                .replace('о', 'o')
                .replace('і', 'i')
                .replace('Н', 'H')
                .replace('’', 'ʼ')
                .replace("а", "a\u200b")
                .replace("ї", "і\u0308"));

    assertThat(signals().get(copier.id())).extracting(Signal::found).containsExactly(100);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      value = {
        "a.c|if (a) { b = \"x\\\"//\"; } /* one */|if(x)y=\"\"; // two",
        "a.py|a = b // 2 # one|'''two''' x = y // 2",
        "a.txt|def f(a): # it's|def g(b):",
        "a.pas|BEGIN a := A { one } END|x := x (* two *)"
      })
  void namesCommentsStringsAndLayoutMakeNoDifference(String file, String one, String other) {
    assertThat(ProgramReader.tokens(file, one).hashes(1))
        .hasSizeGreaterThan(3)
        .isEqualTo(ProgramReader.tokens(file, other).hashes(1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "\"", "'\\", "/*", "\"\"\"", "😀 1'", "x = \"\\"})
  void passagesMakeUpTheWholeTextHoweverItEnds(String ending) {
    String shared = "while (k > 0 && p[k] != t[i]) k = f[k - 1]";
    String source = "/* mine */ " + shared + "; return " + ending;
    SourceFile own = new SourceFile("a.c", source);

    List<Passage> passages =
        TextEvidence.ofProgram(own, new SourceFile("b.c", shared.replace('k', 'j')));

    assertThat(passages.stream().map(Passage::text).collect(Collectors.joining()))
        .isEqualTo(source);
    assertThat(passages).filteredOn(Passage::shared).containsExactly(new Passage(shared, true));
  }

  @Test
  void aShelfDropsWhatWasUsedLongestAgo() {
    LruCache<Integer, String> shelf = new LruCache<>(4, String::length);
    shelf.put(1, "aa");
    shelf.put(2, "bb");
    assertThat(shelf.get(1)).isEqualTo("aa");
    shelf.put(3, "c");
    assertThat(shelf.get(2)).isNull();
    assertThat(shelf.get(1)).isEqualTo("aa");
  }
}
