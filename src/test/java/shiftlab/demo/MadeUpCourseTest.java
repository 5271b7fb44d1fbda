package shiftlab.demo;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shiftlab.app.Wiring;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.Scale;
import shiftlab.assignment.Schedule;
import shiftlab.attempt.Attempt;
import shiftlab.db.DataFolder;
import shiftlab.grade.Grade;
import shiftlab.grade.Progress;
import shiftlab.http.Language;
import shiftlab.http.Messages;
import shiftlab.part.Part;
import shiftlab.part.written.Answer;
import shiftlab.part.written.Answers;
import shiftlab.part.written.WrittenPart;
import shiftlab.testing.Classroom;
import shiftlab.testing.TestClock;

class MadeUpCourseTest {

  @TempDir Path folder;

  private Wiring open() {
    return Wiring.open(new DataFolder(folder), new TestClock());
  }

  @Test
  void aTypicalClassHasEveryKindOfStudent() {
    try (Wiring wiring = open()) {
      Set<String> further =
          wiring.parts().all().stream().skip(1).map(Part::id).collect(Collectors.toSet());
      MadeUpCourse course = make(wiring, 60, further);
      List<Grade> grades = wiring.grades().of(course.assignment());

      assertThat(grades).hasSize(60).anyMatch(Grade::late);
      assertThat(grades).extracting(grade -> grade.student().name()).doesNotHaveDuplicates();
      assertThat(grades)
          .extracting(Progress::of)
          .contains(Progress.NOT_STARTED, Progress.STARTED, Progress.GRADED);
      assertThat(grades).extracting(grade -> grade.main().attempts().size()).contains(1, 2, 3);
      assertThat(wiring.attempts().of(course.assignment()))
          .allMatch(attempt -> attempt.submittedAt().isBefore(wiring.now()));
      assertThat(course.assignment().scheduleFor(course.student()).at(wiring.now()))
          .isEqualTo(Schedule.Phase.OPEN);
      // Codings are random, and once in a while one of the two goes unseen.
      assertThat(wiring.signals().of(course.assignment()).byStudent())
          .extractingByKeys(grades.get(31).student().id(), grades.get(51).student().id())
          .anyMatch(Objects::nonNull);
      assertThat(List.of(grades.get(31), grades.get(51)))
          .extracting(grade -> grade.main().attempts().size())
          .containsExactly(1, 3);
      assertThat(wiring.demo().find()).contains(course);
      assertThat(wiring.demo().holdsRealData()).isFalse();
    }
  }

  private static MadeUpCourse make(Wiring wiring, int size, Set<String> leftOut) {
    return wiring.demo().make(size, leftOut, Messages.in(Language.EN));
  }

  private static List<Answer> answers(Wiring wiring, MadeUpCourse course, String group) {
    Classroom room = Classroom.of(wiring, course.assignment());
    return wiring.students().enrolled(room.course().id()).stream()
        .filter(student -> student.group().endsWith(group))
        .flatMap(
            student ->
                Stream.of(WrittenPart.CONCLUSION, WrittenPart.QUESTIONS)
                    .map(part -> room.answers(student, part)))
        .flatMap(work -> work.answers().stream())
        .toList();
  }

  private static Answer.Text text(Wiring wiring, MadeUpCourse course, Answer answer) {
    return new Answers(wiring.database()).text(course.assignment(), answer);
  }

  @Test
  void theWholeLabHasWorkInEachPartAndOneGroupLeftToMark() {
    try (Wiring wiring = open()) {
      MadeUpCourse course = make(wiring, 60, CourseMaker.LEFT_OUT);
      Assignment assignment = course.assignment();

      assertThat(assignment.grading().scale())
          .isEqualTo(new Scale(BigDecimal.TEN, Scale.Rounding.HALVES, BigDecimal.valueOf(6)));
      assertThat(assignment.settings().rules().explorerAllowed()).isFalse();
      assertThat(wiring.parts().all())
          .filteredOn(part -> !part.isAskedBy(assignment.grading()))
          .extracting(Part::id)
          .containsExactlyInAnyOrder("signature", "passwords", "desert");
      assertThat(wiring.parts().furtherIn(assignment.grading()))
          .extracting(Part::id)
          .contains("program", "comparison", "conclusion", "questions", "bracelet", "defence");
      for (Part part : wiring.parts().furtherIn(assignment.grading())) {
        assertThat(
                wiring.attempts().of(assignment, part.id()).stream()
                    .map(Attempt::studentId)
                    .distinct())
            .hasSizeBetween(part.isDefence() ? 20 : 40, 59);
      }
      assertThat(wiring.attempts().of(assignment))
          .noneMatch(attempt -> attempt.submittedAt().isAfter(wiring.now()));
      List<Answer> marked = answers(wiring, course, "101");
      assertThat(marked).hasSizeGreaterThan(140).allMatch(answer -> answer.mark() != null);
      assertThat(marked.stream().map(answer -> text(wiring, course, answer).body()).distinct())
          .hasSizeBetween(20, 28);
      assertThat(marked.stream().map(answer -> text(wiring, course, answer).note()).distinct())
          .hasSize(5);
      List<Answer> others = answers(wiring, course, "102");
      assertThat(others)
          .filteredOn(answer -> answer.mark() == null)
          .hasSizeBetween(others.size() * 3 / 4, others.size() - 1);
      assertThat(wiring.overrides().comments(assignment)).hasSize(1);
      assertThat(wiring.overrides().of(assignment)).hasSize(1);
      assertThat(wiring.signals().of(assignment).byStudent()).hasSizeBetween(4, 12);
    }
  }

  @Test
  void everyPartCanBeSwitchedOn() {
    try (Wiring wiring = open()) {
      Assignment assignment = make(wiring, 3, Set.of()).assignment();

      assertThat(wiring.attempts().of(assignment))
          .extracting(Attempt::part)
          .containsAll(wiring.parts().all().stream().map(Part::id).toList());
    }
  }

  @ParameterizedTest
  @CsvSource({"EN, Lab 5", "UK, Лабораторна робота 5"})
  void theMadeUpTextsAreInOneLanguage(Language language, String title) {
    try (Wiring wiring = open()) {
      MadeUpCourse course = wiring.demo().make(6, CourseMaker.LEFT_OUT, Messages.in(language));
      Assignment assignment = course.assignment();

      assertThat(assignment.title()).startsWith(title);
      List<String> texts =
          new ArrayList<>(
              List.of(
                  course.instructor().name(),
                  assignment.course().title(),
                  wiring.overrides().comment(assignment, course.student())));
      wiring.log().of(assignment).forEach(entry -> texts.add(entry.change().reason()));
      answers(wiring, course, "101")
          .forEach(answer -> texts.add(text(wiring, course, answer).body()));
      assertThat(texts)
          .filteredOn(text -> !text.isEmpty())
          .hasSizeGreaterThan(10)
          .allMatch(text -> text.matches("(?s).*\\p{IsCyrillic}.*") == (language == Language.UK));
    }
  }
}
