package shiftlab;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CLASSES = new ClassFileImporter().importPath("target/classes");

  @Test
  void theSubjectKnowsNothingOfHttpOrSql() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "shiftlab.search..", "shiftlab.marking..", "shiftlab.variant..", "shiftlab.problem..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("io.javalin..", "jakarta..", "org.thymeleaf..", "java.sql..")
        .check(CLASSES);
  }
}
