package shiftlab.demo;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import shiftlab.account.Student;
import shiftlab.app.Lab;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.Scale;
import shiftlab.assignment.Schedule;
import shiftlab.attempt.DraftEdit;
import shiftlab.attempt.PartAttempt;
import shiftlab.attempt.Receipt;
import shiftlab.db.DataFolder;
import shiftlab.grade.Adjustments;
import shiftlab.grade.Grade;
import shiftlab.grade.Progress;
import shiftlab.part.FurtherPart;
import shiftlab.part.PartHandIn.Arrival;
import shiftlab.part.PartRecord;
import shiftlab.part.PartWork;
import shiftlab.testing.Classroom;
import shiftlab.testing.MadeUp;
import shiftlab.testing.TestClock;

class MadeUpCourseTest {
  private static final Locale UKRAINIAN = Locale.forLanguageTag("uk");

  @TempDir Path folder;

  private Lab open() {
    return Lab.open(new DataFolder(folder), new TestClock());
  }

  @Test
  void aTypicalClassHasEveryKindOfStudent() {
    try (Lab lab = open()) {
      MadeUpCourse course = MadeUpCourse.typical(lab, 60);
      List<Grade> grades = lab.grades().of(course.assignment());

      assertThat(grades).hasSize(60).anyMatch(Grade::late);
      assertThat(grades).extracting(grade -> grade.student().name()).doesNotHaveDuplicates();
      assertThat(grades)
          .extracting(Progress::of)
          .contains(Progress.NOT_STARTED, Progress.STARTED, Progress.GRADED);
      assertThat(grades).extracting(grade -> grade.attempts().size()).contains(1, 2, 3);
      assertThat(grades)
          .flatExtracting(Grade::attempts)
          .allMatch(attempt -> attempt.submittedAt().isBefore(lab.now()));
      assertThat(course.assignment().scheduleFor(course.student()).at(lab.now()))
          .isEqualTo(Schedule.Phase.OPEN);
      // Codings are random, and once in a while one of the two goes unseen.
      assertThat(lab.signals().of(course.assignment()))
          .extractingByKeys(grades.get(31).student().id(), grades.get(51).student().id())
          .anyMatch(Objects::nonNull);
      assertThat(List.of(grades.get(31), grades.get(51)))
          .extracting(grade -> grade.attempts().size())
          .containsExactly(1, 3);
      assertThat(MadeUpCourse.find(lab)).contains(course);
      assertThat(MadeUpCourse.holdsRealData(lab)).isFalse();
    }
  }

  private static List<PartRecord.Written> answers(Lab lab, MadeUpCourse course, String group) {
    return lab.students().enrolled(course.assignment().course().id()).stream()
        .filter(student -> student.group().endsWith(group))
        .flatMap(student -> PartRecord.of(lab, course.assignment(), student).stream())
        .flatMap(part -> part.attempts().stream())
        .flatMap(attempt -> attempt.answers().stream())
        .toList();
  }

  @Test
  void theWholeLabHasWorkInEachPartAndOneGroupLeftToMark() {
    try (Lab lab = open()) {
      MadeUpCourse course = MadeUpCourse.wholeLab(lab, 60);
      Assignment assignment = course.assignment();

      assertThat(assignment.grading().scale())
          .isEqualTo(new Scale(BigDecimal.TEN, Scale.Rounding.HALVES, BigDecimal.valueOf(6)));
      assertThat(assignment.settings().rules().explorerAllowed()).isFalse();
      assertThat(assignment.grading().furtherParts()).hasSize(6);
      for (FurtherPart part : assignment.grading().furtherParts()) {
        assertThat(lab.parts().work(assignment).values())
            .filteredOn(work -> !work.attemptsAt(part).isEmpty())
            .hasSizeBetween(part == FurtherPart.DEFENCE ? 20 : 40, 59);
      }
      assertThat(lab.parts().work(assignment).values())
          .flatExtracting(PartWork::attempts)
          .noneMatch(attempt -> attempt.submittedAt().isAfter(lab.now()));
      List<PartRecord.Written> marked = answers(lab, course, "101");
      assertThat(marked).hasSizeGreaterThan(140).allMatch(answer -> answer.mark() != null);
      assertThat(marked.stream().map(PartRecord.Written::text).distinct()).hasSizeBetween(20, 28);
      assertThat(marked.stream().map(PartRecord.Written::note).distinct()).hasSize(5);
      List<PartRecord.Written> others = answers(lab, course, "102");
      assertThat(others)
          .filteredOn(answer -> answer.mark() == null)
          .hasSizeBetween(others.size() * 3 / 4, others.size() - 1);
      assertThat(lab.overrides().comments(assignment)).hasSize(1);
      assertThat(lab.overrides().of(assignment)).hasSize(1);
      assertThat(lab.signals().of(assignment)).hasSizeBetween(4, 12);
    }
  }

  @Test
  void everyPartCanBeSwitchedOn() {
    try (Lab lab = open()) {
      Assignment assignment = MadeUpCourse.everyPart(lab, 3).assignment();

      assertThat(lab.parts().work(assignment).values())
          .flatExtracting(PartWork::attempts)
          .extracting(PartAttempt::part)
          .contains(FurtherPart.values());
    }
  }

  @Test
  void theMadeUpTextsChangeLanguageAndAVisitorsOwnStay() {
    try (Lab lab = open()) {
      MadeUpCourse english = MadeUpCourse.wholeLab(lab, 6);
      Assignment assignment = english.assignment();
      Student student = english.student();
      List<PartRecord> before = PartRecord.of(lab, assignment, student);
      String edited = lab.overrides().comment(assignment, student) + " Мої слова.";
      Student other = lab.students().enrolled(assignment.course().id()).get(1);
      new Adjustments(lab, assignment, other, english.instructor()).comment(edited);
      Classroom real = new Classroom(lab);
      Student outsider = real.enrol("Стороння Ольга", 1);
      lab.overrides().setComment(real.assignment(), outsider, Phrases.get("comment"));

      MadeUpCourse course = MadeUp.in(UKRAINIAN, lab, english);

      assertThat(course.instructor().name()).isEqualTo("Вигаданий викладач");
      assertThat(course.assignment().title()).startsWith("Лабораторна робота 5");
      assertThat(course.assignment().course().title()).contains("вигаданий");
      assertThat(
              List.of(
                      PartRecord.of(lab, assignment, student),
                      lab.log().only(assignment, student),
                      lab.overrides().of(assignment),
                      lab.overrides().comment(assignment, student))
                  .toString())
          .doesNotContain(Phrases.into(UKRAINIAN).keySet());
      assertThat(lab.overrides().comment(assignment, other)).isEqualTo(edited);
      assertThat(lab.overrides().comment(real.assignment(), outsider))
          .isEqualTo(Phrases.get("comment"));
      assertThat(MadeUp.in(Locale.ENGLISH, lab, course)).isEqualTo(english);
      assertThat(PartRecord.of(lab, assignment, student)).isEqualTo(before);
    }
  }

  @Test
  void translatedAnswersThatAreSentAgainCostNoAttempt() {
    try (Lab lab = open()) {
      MadeUpCourse course = MadeUp.in(UKRAINIAN, lab, MadeUpCourse.wholeLab(lab, 1));
      Arrival arrival =
          new Arrival(course.assignment(), course.student(), FurtherPart.QUESTIONS, lab.now());

      Receipt again = lab.parts().handIn().answers(arrival, new DraftEdit(Map.of(), null, "", 0));

      assertThat(again.attempt()).isEqualTo(1);
    }
  }

  @Test
  void inABusyClassEveryoneHasThreeAttempts() {
    try (Lab lab = open()) {
      assertThat(lab.grades().of(MadeUpCourse.busy(lab, 90).assignment()))
          .hasSize(90)
          .allMatch(grade -> grade.attempts().size() == 3);
    }
  }
}
