package shiftlab;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import org.junit.jupiter.api.Test;
import shiftlab.course.Lab;
import shiftlab.course.store.Database;

class ArchitectureTest {
  private static final JavaClasses CLASSES = new ClassFileImporter().importPath("target/classes");
  private static final List<List<String>> LAYERS =
      List.of(
          List.of("search"),
          List.of("variant", "problem", "marking", "lti"),
          List.of("course", "exchange"),
          List.of("web"),
          List.of("cli"));

  private static String[] packages(List<List<String>> layers) {
    return layers.stream()
        .flatMap(List::stream)
        .map(name -> "shiftlab." + name + "..")
        .toArray(String[]::new);
  }

  @Test
  void dependenciesPointOneWay() {
    for (int above = 1; above < LAYERS.size(); above++) {
      noClasses()
          .that()
          .resideInAnyPackage(packages(LAYERS.subList(0, above)))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(LAYERS.subList(above, LAYERS.size())))
          .check(CLASSES);
    }
    slices().matching("shiftlab.(*)..").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void noPackageOfTheWebOrOfTheCourseIsInACycle() {
    slices().matching("shiftlab.web.(**)").should().beFreeOfCycles().check(CLASSES);
    slices().matching("shiftlab.course.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void noHandlerOpensATransaction() {
    noClasses()
        .that()
        .resideInAPackage("shiftlab.web..")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(Database.class)
        .orShould()
        .callMethod(Lab.class, "database")
        .check(CLASSES);
    // The two writers of files may ask for data that stands still, in which nothing can be changed.
    noClasses()
        .that()
        .resideInAPackage("shiftlab.web..")
        .and()
        .haveNameNotMatching(".*\\.(Export|Archive)")
        .should()
        .callMethod(Lab.class, "export", Lab.Exporting.class)
        .check(CLASSES);
  }

  @Test
  void theDomainKnowsNothingOfHttpOrSql() {
    noClasses()
        .that()
        .resideInAnyPackage(packages(LAYERS.subList(0, 2)))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("io.javalin..", "jakarta..", "org.thymeleaf..", "java.sql..")
        .check(CLASSES);
  }
}
