package shiftlab.roster;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import shiftlab.account.Identity;
import shiftlab.account.Student;
import shiftlab.testing.Browser;
import shiftlab.testing.Classroom;

/** An import that excuses one student and names a removed one, and the pages that then show it. */
class TransferIT extends PeopleFixture {
  private final Student anna;
  private final Student gone;
  private final Classroom next;

  TransferIT() {
    anna = handsIn(room.enrol("Лис Анна", 1));
    gone = room.enrol("Вовк Ігор", 2);
    room.enrol("Бук Ада", 3);
    site.wiring().students().setRemoved(gone, true);
    site.wiring().students().add(room.course().id(), new Identity("Сич Юрій", "КН-22", 1, "", ""));
    room.change(settings -> settings.forGroups(List.of("КН-21")));
    next = room.another("Пошук підрядка, КН-22", "КН-22");
  }

  @ParameterizedTest
  @ValueSource(ints = {360, 1366})
  void theTicksWorkAndEveryPageIsAccessibleAndFitsTheScreen(int width) {
    try (Browser browser = new Browser(site.root())) {
      Consumer<String> look =
          name -> {
            browser.screenshot("transfer-" + name + "-" + width);
            browser.assertSound();
          };
      Runnable save =
          () -> browser.awaitPageAfter(() -> browser.click(browser.find("main button.primary")));
      browser.resize(width, 1300);
      site.signIn(browser, room.instructor());
      browser.open(pathOf(anna) + "?lang=uk");
      browser.fill("group", "KN-22");
      save.run();
      look.accept("edit");
      Student twin =
          site.wiring()
              .students()
              .add(room.course().id(), new Identity("Лис А.", "КН-22", 9, "", ""));
      browser.open(pathOf(anna) + "/merge?with=" + twin.id());
      look.accept("merge");
      site.wiring().students().delete(twin);

      browser.open(room.coursePath() + "/import");
      browser.fill("pasted", "№;ПІБ;Група\n1;Бук Ада;КН-21\n2;Вовк Ігор;КН-21\n2;Лис Анна;KN-22");
      save.run();
      browser.click(browser.find("[data-questions] [value='" + anna.id() + "']"));
      save.run();
      browser.click(browser.find("[data-excuses] input"));
      look.accept("import");
      save.run();
      assertThat(next.assignment().excuses(anna)).isTrue();
      assertThat(now(gone).removed()).isTrue();

      Map.of(
              "journal",
              room.coursePath() + "/journal",
              "gradebook",
              next.staffPath() + "/gradebook",
              "work",
              next.staffPath() + "/students/" + anna.id(),
              "terms",
              next.staffPath() + "/terms",
              "own-terms",
              next.staffPath() + "/terms?student=" + anna.id())
          .forEach(
              (name, path) -> {
                browser.open(path);
                look.accept(name);
              });
      site.signIn(browser, anna);
      browser.open("/my?lang=uk");
      look.accept("my");
      browser.open(next.myPath());
      look.accept("my-assignment");
    }
  }
}
