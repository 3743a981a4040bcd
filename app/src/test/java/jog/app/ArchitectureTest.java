package jog.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.File;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses JOG =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("jog");

  @Test
  void modulesDependInward() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("core")
        .definedBy("jog.core..")
        .layer("tui")
        .definedBy("jog.tui..")
        .layer("app")
        .definedBy("jog.app..")
        .whereLayer("app")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("tui")
        .mayOnlyBeAccessedByLayers("app")
        .check(JOG);
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("jog.(*).(*)..").should().beFreeOfCycles().check(JOG);
  }

  @Test
  void onlyTheTuiKnowsTerminalLibraries() {
    noClasses()
        .that()
        .resideOutsideOfPackage("jog.tui..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.jline..", "com.googlecode.lanterna..")
        .check(JOG);
  }

  @Test
  void theCoreHasNoStreamsOfItsOwn() {
    noClasses()
        .that()
        .resideInAPackage("jog.core..")
        .should()
        .accessField(System.class, "out")
        .orShould()
        .accessField(System.class, "err")
        .orShould()
        .accessField(System.class, "in")
        .orShould()
        .callMethod(System.class, "exit", int.class)
        .check(JOG);
  }

  @Test
  void theCoreHasNoStaticState() {
    fields()
        .that()
        .areStatic()
        .and()
        .areDeclaredInClassesThat()
        .resideInAPackage("jog.core..")
        .should()
        .beFinal()
        .check(JOG);
  }

  @Test
  void planningReadsFilesOnlyThroughTheHost() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "jog.core.source..", "jog.core.plan..", "jog.core.task..", "jog.core.report..")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(Files.class, File.class, ProcessBuilder.class)
        .check(JOG);
  }
}
