package shiftlab;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The layout that docs/developer/development.md describes. */
class ArchitectureTest {
  private static final Path SOURCE = Path.of("src/main/java/shiftlab");
  private static final JavaClasses CLASSES = new ClassFileImporter().importPath("target/classes");

  private static final List<String> SUBJECT = List.of("search", "marking", "variant", "problem");
  private static final List<String> PLUMBING =
      List.of("security", "db", "http", "form", "table", "sandbox");
  private static final List<String> SHEET = List.of("json", "solution", "sheet");
  private static final List<String> COURSE =
      List.of("account", "assignment", "attempt", "grade", "part", "roster");

  /** Every kind of part. One may read another's work, but they form no cycle. */
  private static final List<String> PARTS = List.of("part.*");

  private static final List<String> FEATURES =
      List.of("signal", "insight", "sets", "learn", "report", "demo");
  private static final List<String> GATHERING =
      List.of("settings", "export", "moodle", "gradebook", "student", "overview");
  private static final List<String> ORDER =
      Stream.of(SUBJECT, PLUMBING, SHEET, COURSE, PARTS, FEATURES, GATHERING, List.of("app"))
          .flatMap(List::stream)
          .toList();

  /** With their sub-packages, except that the kinds of part stand apart from {@code part}. */
  private static String[] packages(List<String> names) {
    return names.stream()
        .map(name -> "shiftlab." + name + (name.equals("part") ? "" : ".."))
        .toArray(String[]::new);
  }

  private static void forbid(List<String> users, List<String> used) {
    noClasses()
        .that()
        .resideInAnyPackage(packages(users))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(packages(used))
        .check(CLASSES);
  }

  private static List<Path> files(Path root, String ending) throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      return files.filter(file -> file.toString().endsWith(ending)).toList();
    }
  }

  @Test
  void aPackageUsesOnlyThoseBeforeIt() {
    noClasses().should().resideOutsideOfPackages(packages(ORDER)).check(CLASSES);
    for (int place = 1; place < ORDER.size(); place++) {
      forbid(List.of(ORDER.get(place - 1)), ORDER.subList(place, ORDER.size()));
    }
  }

  @Test
  void noSubPackageIsInACycle() {
    slices().matching("shiftlab.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void theFeaturesDoNotKnowEachOther() {
    FEATURES.forEach(
        feature ->
            forbid(
                List.of(feature),
                FEATURES.stream().filter(other -> !other.equals(feature)).toList()));
  }

  /**
   * The packages before the parts cannot know them anyway, and grading and merging are among those.
   */
  @Test
  void exportsTheReportAndTheDemoKnowThePartsOnlyByTheirInterface() {
    forbid(GATHERING, PARTS);
    forbid(List.of("report", "demo"), PARTS);
  }

  @Test
  void theSubjectKnowsNothingOfHttpOrSql() {
    noClasses()
        .that()
        .resideInAnyPackage(packages(SUBJECT))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("io.javalin..", "jakarta..", "org.thymeleaf..", "java.sql..")
        .check(CLASSES);
  }

  @Test
  void onlyOnePackageAddsRowsToATable() throws IOException {
    List<Map.Entry<String, Path>> inserts = new ArrayList<>();
    for (Path file : files(SOURCE, ".java")) {
      Pattern.compile("INSERT INTO (\\w+)")
          .matcher(Files.readString(file))
          .results()
          .forEach(insert -> inserts.add(Map.entry(insert.group(1), file.getParent())));
    }
    assertThat(
            inserts.stream()
                .collect(groupingBy(Map.Entry::getKey, mapping(Map.Entry::getValue, toSet()))))
        .isNotEmpty()
        .allSatisfy((table, owners) -> assertThat(owners).as(table).hasSize(1));
  }

  @Test
  void everyPackageSaysWhatItIsFor() throws IOException {
    assertThat(files(SOURCE, ".java").stream().map(Path::getParent).distinct())
        .isNotEmpty()
        .allSatisfy(folder -> assertThat(folder.resolve("package-info.java")).exists());
  }

  @Test
  void noClassNameIsUsedTwice() throws IOException {
    assertThat(
            files(Path.of("src"), ".java").stream()
                .map(file -> file.getFileName().toString())
                .filter(name -> !name.equals("package-info.java")))
        .isNotEmpty()
        .doesNotHaveDuplicates();
  }

  @Test
  void templatesLieUnderTheNameOfTheirPackage() throws IOException {
    Path templates = Path.of("templates");
    assertThat(
            files(templates, ".html").stream()
                .map(file -> templates.relativize(file).getName(0).toString())
                .distinct())
        .isNotEmpty()
        .allSatisfy(
            folder ->
                assertThat(folder)
                    .isIn(Stream.concat(ORDER.stream(), Stream.of("fragments")).toList()));
  }
}
