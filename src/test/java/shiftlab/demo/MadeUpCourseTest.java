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
import shiftlab.app.Lab;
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

  private Lab open() {
    return Lab.open(new DataFolder(folder), new TestClock());
  }

  @Test
  void aTypicalClassHasEveryKindOfStudent() {
    try (Lab lab = open()) {
      Set<String> further =
          lab.parts().all().stream().skip(1).map(Part::id).collect(Collectors.toSet());
      MadeUpCourse course = make(lab, 60, further);
      List<Grade> grades = lab.grades().of(course.assignment());

      assertThat(grades).hasSize(60).anyMatch(Grade::late);
      assertThat(grades).extracting(grade -> grade.student().name()).doesNotHaveDuplicates();
      assertThat(grades)
          .extracting(Progress::of)
          .contains(Progress.NOT_STARTED, Progress.STARTED, Progress.GRADED);
      assertThat(grades).extracting(grade -> grade.main().attempts().size()).contains(1, 2, 3);
      assertThat(lab.attempts().of(course.assignment()))
          .allMatch(attempt -> attempt.submittedAt().isBefore(lab.now()));
      assertThat(course.assignment().scheduleFor(course.student()).at(lab.now()))
          .isEqualTo(Schedule.Phase.OPEN);
      // Codings are random, and once in a while one of the two goes unseen.
      assertThat(lab.signals().of(course.assignment()).byStudent())
          .extractingByKeys(grades.get(31).student().id(), grades.get(51).student().id())
          .anyMatch(Objects::nonNull);
      assertThat(List.of(grades.get(31), grades.get(51)))
          .extracting(grade -> grade.main().attempts().size())
          .containsExactly(1, 3);
      assertThat(lab.demo().find()).contains(course);
      assertThat(lab.demo().holdsRealData()).isFalse();
    }
  }

  private static MadeUpCourse make(Lab lab, int size, Set<String> leftOut) {
    return lab.demo().make(size, leftOut, Messages.in(Language.EN));
  }

  private static List<Answer> answers(Lab lab, MadeUpCourse course, String group) {
    Classroom room = Classroom.of(lab, course.assignment());
    return lab.students().enrolled(room.course().id()).stream()
        .filter(student -> student.group().endsWith(group))
        .flatMap(
            student ->
                Stream.of(WrittenPart.CONCLUSION, WrittenPart.QUESTIONS)
                    .map(part -> room.answers(student, part)))
        .flatMap(work -> work.answers().stream())
        .toList();
  }

  private static Answer.Text text(Lab lab, MadeUpCourse course, Answer answer) {
    return new Answers(lab.database()).text(course.assignment(), answer);
  }

  @Test
  void theWholeLabHasWorkInEachPartAndOneGroupLeftToMark() {
    try (Lab lab = open()) {
      MadeUpCourse course = make(lab, 60, CourseMaker.LEFT_OUT);
      Assignment assignment = course.assignment();

      assertThat(assignment.grading().scale())
          .isEqualTo(new Scale(BigDecimal.TEN, Scale.Rounding.HALVES, BigDecimal.valueOf(6)));
      assertThat(assignment.settings().rules().explorerAllowed()).isFalse();
      assertThat(lab.parts().furtherIn(assignment.grading())).hasSize(6);
      for (Part part : lab.parts().furtherIn(assignment.grading())) {
        assertThat(
                lab.attempts().of(assignment, part.id()).stream()
                    .map(Attempt::studentId)
                    .distinct())
            .hasSizeBetween(part.isDefence() ? 20 : 40, 59);
      }
      assertThat(lab.attempts().of(assignment))
          .noneMatch(attempt -> attempt.submittedAt().isAfter(lab.now()));
      List<Answer> marked = answers(lab, course, "101");
      assertThat(marked).hasSizeGreaterThan(140).allMatch(answer -> answer.mark() != null);
      assertThat(marked.stream().map(answer -> text(lab, course, answer).body()).distinct())
          .hasSizeBetween(20, 28);
      assertThat(marked.stream().map(answer -> text(lab, course, answer).note()).distinct())
          .hasSize(5);
      List<Answer> others = answers(lab, course, "102");
      assertThat(others)
          .filteredOn(answer -> answer.mark() == null)
          .hasSizeBetween(others.size() * 3 / 4, others.size() - 1);
      assertThat(lab.overrides().comments(assignment)).hasSize(1);
      assertThat(lab.overrides().of(assignment)).hasSize(1);
      assertThat(lab.signals().of(assignment).byStudent()).hasSizeBetween(4, 12);
    }
  }

  @Test
  void everyPartCanBeSwitchedOn() {
    try (Lab lab = open()) {
      Assignment assignment = make(lab, 3, Set.of()).assignment();

      assertThat(lab.attempts().of(assignment))
          .extracting(Attempt::part)
          .containsAll(lab.parts().all().stream().map(Part::id).toList());
    }
  }

  @ParameterizedTest
  @CsvSource({"EN, Lab 5", "UK, Лабораторна робота 5"})
  void theMadeUpTextsAreInOneLanguage(Language language, String title) {
    try (Lab lab = open()) {
      MadeUpCourse course = lab.demo().make(6, CourseMaker.LEFT_OUT, Messages.in(language));
      Assignment assignment = course.assignment();

      assertThat(assignment.title()).startsWith(title);
      List<String> texts =
          new ArrayList<>(
              List.of(
                  course.instructor().name(),
                  assignment.course().title(),
                  lab.overrides().comment(assignment, course.student())));
      lab.log().of(assignment).forEach(entry -> texts.add(entry.change().reason()));
      answers(lab, course, "101").forEach(answer -> texts.add(text(lab, course, answer).body()));
      assertThat(texts)
          .filteredOn(text -> !text.isEmpty())
          .hasSizeGreaterThan(10)
          .allMatch(text -> text.matches("(?s).*\\p{IsCyrillic}.*") == (language == Language.UK));
    }
  }
}
