package shiftlab.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import shiftlab.account.Identity;
import shiftlab.account.Student;
import shiftlab.app.Wiring;
import shiftlab.demo.MadeUpCourse;
import shiftlab.http.Language;
import shiftlab.http.Messages;
import shiftlab.part.program.ProgramRun;
import shiftlab.part.program.TestPrograms;
import shiftlab.problem.Exercise;
import shiftlab.testing.Browser;
import shiftlab.testing.Classroom;
import shiftlab.testing.TestSite;

class LabReportIT {
  private static final String INSTITUTION =
      "Вигаданий національний технічний університет імені Зразкового Прикладенка";

  private final TestSite site = new TestSite();
  private final Wiring wiring = site.wiring();
  private final MadeUpCourse course = wiring.demo().make(3, Set.of(), Messages.in(Language.UK));
  private final Browser browser = new Browser(site.root());

  @AfterEach
  void stop() {
    browser.close();
    site.close();
  }

  private void openMarked(Student student) {
    site.signIn(browser, course.instructor());
    browser.open("/assignments/1/students/" + student.id() + "/report?lang=uk");
  }

  /** On a phone and on paper, where the text is 170 mm wide. */
  private void look(String name) throws IOException {
    browser.resize(360, 740);
    browser.assertSound();
    browser.screenshot(name);
    browser.script("document.querySelector('[data-section=kmp]').scrollIntoView()");
    browser.screenshot(name + "-tables");
    browser.savePrint(name);
    browser.resize(642, 970);
    browser.devTools("Emulation.setEmulatedMedia", Map.of("media", "print"));
    assertThat(
            browser.script(
                """
                return [...document.querySelectorAll('article, article :not(.visually-hidden)')]
                  .filter(box => box.clientWidth > 0 && box.scrollWidth > box.clientWidth + 1)
                  .map(box => box.outerHTML.slice(0, 80)).join()
                """))
        .isEqualTo("");
    browser.devTools("Emulation.setEmulatedMedia", Map.of("media", ""));
  }

  @Test
  void aStudentFillsInTheTitlePageAndStaffPrintTheMarks() throws IOException {
    site.signIn(browser, course.student());
    browser.resize(360, 740);
    browser.open("/my/1/report?lang=uk");
    browser.assertInView("[data-print]", "[data-line=institution]");
    browser.find("[data-line=institution]").sendKeys(INSTITUTION);
    browser.find("[data-line=city]").sendKeys("Київ");
    browser.open("/my/1/report");

    assertThat(browser.find(".title-page").getText())
        .contains(INSTITUTION, "Київ", course.student().name(), "ДЕМО-101", "Вигаданий викладач");
    look("report-student");

    openMarked(course.student());
    assertThat(browser.find("[data-mark=total]").getText()).contains("із 10");
    look("report-staff");
    browser.prefer("prefers-color-scheme", "dark");
    browser.assertSound();
  }

  @Test
  void longWorkWraps() throws IOException {
    Student student =
        wiring
            .students()
            .add(1, new Identity("Довгопрізвищенко-".repeat(4) + "Ґонта Ія", "", 1, "", ""));
    Map<String, String> sheet = new HashMap<>(Map.of("h", "9".repeat(40), "t.1", "8".repeat(40)));
    for (int row = 1; row <= 60; row++) {
      sheet.put("trace." + row + ".next", row == 2 ? "7".repeat(40) : String.valueOf(row));
    }
    Classroom room = Classroom.of(wiring, course.assignment());
    room.handIn(student, sheet);
    ProgramRun run =
        TestPrograms.checked(
            "kmp", Exercise.KMP.sample().check(""), "k".repeat(90), "x=[" + "1,".repeat(300) + "]");
    room.upload(student, "program", "long", run, wiring.now());
    room.answer(student, Map.of(0, "Ж".repeat(3_000)), wiring.now());

    openMarked(student);

    assertThat(browser.all(".trace tbody tr")).hasSize(60);
    assertThat(browser.text()).contains(run.source(), "Ж".repeat(3_000));
    look("report-long");
  }
}
