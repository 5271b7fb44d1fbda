package shiftlab.roster;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import shiftlab.account.Identity;

/** Made-up students as they really are, from so few names that namesakes are common. */
final class Faculty {
  private static final List<String> SURNAMES = List.of("Лис", "Коваль", "Сич", "Вовк", "Дуб");
  private static final List<String> NAMES = List.of("Анна", "Алла", "Ірина", "Ольга");
  private static final List<String> PATRONYMICS = List.of("Петрівна", "Павлівна", "Іванівна");

  private final Random random;
  private final List<String> groups = new ArrayList<>(List.of("КН-1", "КН-2", "КН-3"));
  private final List<Human> studying = new ArrayList<>();
  private int born;
  private int groupsNamed = groups.size();

  static final class Human {
    final int id;
    final String name;
    final String patronymic;
    String surname;
    int group;

    Human(int id, String surname, String name, String patronymic, int group) {
      this.id = id;
      this.surname = surname;
      this.name = name;
      this.patronymic = patronymic;
      this.group = group;
    }
  }

  /** What a kind of list says of its students. */
  record Style(int names, boolean groups, boolean numbers, boolean emails, int ids) {
    static final Style JOINING = new Style(1, true, true, false, 0);
    static final Style WHOLE = new Style(0, true, true, true, 1);
  }

  Faculty(Random random) {
    this.random = random;
    IntStream.range(0, 15).forEach(unused -> admit());
  }

  /** Someone comes, leaves, transfers or marries, or a group gets a new name. */
  void live() {
    switch (random.nextInt(6)) {
      case 0, 1 -> admit();
      case 2 -> studying.remove(anyone());
      case 3 -> anyone().group = random.nextInt(groups.size());
      case 4 -> anyone().surname = pick(SURNAMES);
      default -> groups.set(random.nextInt(groups.size()), "КН-" + ++groupsNamed);
    }
  }

  Human anyone() {
    return pick(studying);
  }

  Style anyStyle() {
    return new Style(
        random.nextInt(4),
        random.nextInt(5) > 0,
        random.nextBoolean(),
        random.nextInt(3) == 0,
        random.nextInt(5));
  }

  /** One group, or everyone. */
  List<Human> anyList() {
    int group = random.nextInt(groups.size() + 2);
    return inOrder().stream().filter(one -> group >= groups.size() || one.group == group).toList();
  }

  Identity line(Human one, Style style) {
    List<String> names =
        List.of(
            fullName(one),
            one.surname + " " + one.name,
            one.name + " " + one.surname,
            one.surname + " " + one.name.charAt(0) + ". " + one.patronymic.charAt(0) + ".");
    int number =
        inOrder().stream().filter(other -> other.group == one.group).toList().indexOf(one) + 1;
    return new Identity(
        names.get(style.names),
        style.groups ? groups.get(one.group) : "",
        style.numbers && style.groups ? number : 0,
        style.emails ? "s" + one.id + "@example.edu" : "",
        style.ids == 1 ? "00" + one.id : style.ids == 2 ? "" + one.id : "");
  }

  private List<Human> inOrder() {
    return studying.stream()
        .sorted(Comparator.comparingInt((Human one) -> one.group).thenComparing(Faculty::fullName))
        .toList();
  }

  private static String fullName(Human one) {
    return one.surname + " " + one.name + " " + one.patronymic;
  }

  private void admit() {
    studying.add(
        new Human(
            ++born, pick(SURNAMES), pick(NAMES), pick(PATRONYMICS), random.nextInt(groups.size())));
  }

  private <T> T pick(List<T> some) {
    return some.get(random.nextInt(some.size()));
  }
}
