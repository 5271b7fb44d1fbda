package shiftlab.demo;

import java.util.List;
import java.util.Locale;
import shiftlab.account.Identity;

/** Lines of a class list. The surnames are coined from words such as "sample" and "invented". */
final class MadeUpPeople {
  private static final int GROUP_SIZE = 30;
  private static final List<String> SURNAMES =
      List.of(
          "Вигаданенко",
          "Тестенко",
          "Зразковчук",
          "Прикладенко",
          "Умовнюк",
          "Ґратченко",
          "Єдинченко",
          "Ітеренко",
          "Хешенко",
          "Префіксюк",
          "Суфіксенко",
          "Зсувенко",
          "Рядковчук",
          "Модуленко",
          "Алгоритмюк",
          "Макетенко",
          "Якбищук");
  private static final List<String> FIRST_NAMES =
      List.of(
          "Мар’яна",
          "Андрій",
          "Олена",
          "Богдан",
          "Ірина",
          "Тарас",
          "Соломія",
          "Євген",
          "Дарина",
          "Максим",
          "Юлія",
          "Остап",
          "Катерина",
          "Назар",
          "Софія",
          "Данило",
          "Оксана",
          "Ілля",
          "Леся");

  private MadeUpPeople() {}

  /** The lists' lengths share no factor, so a name repeats only after all pairs are used. */
  static Identity identity(int index) {
    return new Identity(
        SURNAMES.get(index % SURNAMES.size()) + " " + FIRST_NAMES.get(index % FIRST_NAMES.size()),
        "ДЕМО-" + (101 + index / GROUP_SIZE),
        index % GROUP_SIZE + 1,
        "student" + (index + 1) + "@example.edu",
        String.format(Locale.ROOT, "%05d", index + 1));
  }
}
