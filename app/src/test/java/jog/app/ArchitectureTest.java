package jog.app;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.File;
import java.io.FileInputStream;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jog.core.exec.process.SystemProcessStarter;
import jog.core.exec.script.ScriptWriter;
import jog.core.exec.supervisor.Supervisor;
import jog.core.exec.watch.WatchLoop;
import jog.core.plan.Step;
import jog.core.problem.ProblemDetail;
import jog.core.source.spi.SourceReader;
import jog.core.workflow.Workflow;
import jog.tui.PaneViewer;
import jog.tui.TaskPicker;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the layout that docs/architecture.md describes. */
class ArchitectureTest {
  private static final JavaClasses JOG =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("jog");

  /** A package may use only those in earlier rows, and those in its own. */
  private static final List<List<String>> LAYERS =
      List.of(
          List.of(
              "core.problem",
              "core.text",
              "core.host",
              "core.data",
              "core.shell",
              "core.store",
              "core.env",
              "core.git"),
          List.of("core.emulator"),
          List.of("core.task"),
          List.of("core.source"),
          List.of("core.plan"),
          List.of("core.report"),
          List.of("core.exec"),
          List.of("core.cache", "core.workflow"),
          List.of("core.api"),
          List.of("tui"),
          List.of("app.flags", "app.workflow"),
          List.of("app.repl"),
          List.of("app.cli"),
          List.of("app.dialect"),
          List.of("app"));

  /** Static objects that can change, and why each is harmless. */
  private static final Set<String> ALLOWED_STATIC_STATE =
      Set.of(
          // Idle threads, and a lock that has to be one for the whole process.
          "BackgroundTask.THREADS",
          "AtomicFiles.THREAD_LOCK",
          // Jackson's factories, which hold only buffers.
          "JsonReader.STRICT",
          "JsonReader.LENIENT",
          // A private array that is only read.
          "PrefixedOutputStream.RESET");

  @Test
  void controlAndDataFlowOneWay() {
    List<String> upward =
        JOG.stream()
            .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
            .filter(
                use ->
                    use.getTargetClass().getPackageName().startsWith("jog.")
                        && layerOf(use.getTargetClass()) > layerOf(use.getOriginClass()))
            .map(use -> use.getDescription())
            .toList();
    assertThat(upward).isEmpty();
  }

  private static int layerOf(JavaClass type) {
    for (int i = 0; i < LAYERS.size(); i++) {
      if (LAYERS.get(i).stream()
          .anyMatch(name -> (type.getPackageName() + ".").startsWith("jog." + name + "."))) {
        return i;
      }
    }
    throw new AssertionError(type.getPackageName() + " is in no layer");
  }

  @ParameterizedTest
  @ValueSource(strings = {"jog.(**)", "jog.(*).(*).."})
  void packagesHaveNoCyclesAtAnyDepth(String slices) {
    slices().matching(slices).should().beFreeOfCycles().check(JOG);
  }

  @Test
  void onlyTheWorkflowExecutesPlans() {
    noClasses()
        .that()
        .resideOutsideOfPackages("jog.core.workflow", "jog.core.exec..", "jog.core.cache")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(
            Supervisor.class, ScriptWriter.class, SystemProcessStarter.class, WatchLoop.class)
        .check(JOG);
    noClasses()
        .that()
        .resideOutsideOfPackages("jog.core.workflow", "jog.core.api", "jog.app.workflow")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(Workflow.class)
        .check(JOG);
  }

  @Test
  void onlyTheWorkflowOpensTheMenuOrPanes() {
    noClasses()
        .that()
        .resideOutsideOfPackages("jog.app.workflow", "jog.tui..")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(TaskPicker.class, PaneViewer.class)
        .check(JOG);
  }

  @Test
  void stepsAreToldApartOnlyByAVisitor() {
    List<String> checks =
        JOG.stream()
            .filter(type -> !type.isEquivalentTo(Step.class))
            .flatMap(type -> type.getInstanceofChecks().stream())
            .filter(check -> check.getRawType().isAssignableTo(Step.class))
            .map(check -> check.getSourceCodeLocation().toString())
            .toList();
    assertThat(checks).isEmpty();
    noClasses()
        .that()
        .resideInAnyPackage("jog.core.plan", "jog.core.exec..", "jog.core.cache", "jog.core.report")
        .should()
        .callMethod(Class.class, "isInstance", Object.class)
        .check(JOG);
  }

  @Test
  void theSupervisorNeitherPrintsNorStartsRealProcesses() {
    noClasses()
        .that()
        .resideInAPackage("jog.core.exec.supervisor")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("jog.core.text", "jog.core.report", "jog.core.exec.output")
        .orShould()
        .dependOnClassesThat()
        .belongToAnyOf(SystemProcessStarter.class, ProcessBuilder.class, ProcessHandle.class)
        .check(JOG);
  }

  @Test
  void eachKindOfSourceHasAFolderOfItsOwn() {
    Map<String, List<String>> readersByPackage =
        JOG.stream()
            .filter(type -> !type.isInterface() && type.isAssignableTo(SourceReader.class))
            .collect(
                Collectors.groupingBy(
                    JavaClass::getPackageName,
                    Collectors.mapping(JavaClass::getSimpleName, Collectors.toList())));
    // Both of these read the one kind `xfile`.
    assertThat(readersByPackage.remove("jog.core.source.xfile"))
        .containsExactlyInAnyOrder("XfileReader", "XfReader");
    assertThat(readersByPackage)
        .isNotEmpty()
        .allSatisfy(
            (name, readers) -> {
              assertThat(name).matches("jog\\.core\\.source\\.\\w+");
              assertThat(readers).hasSize(1);
            });
  }

  @Test
  void problemsAreRecordsInOneSealedInterfaceForEachArea() {
    classes()
        .that()
        .implement(ProblemDetail.class)
        .should()
        .beRecords()
        .andShould()
        .beAssignableTo(
            describe("a sealed interface", type -> type.isInterface() && type.reflect().isSealed()))
        .andShould()
        .beNestedClasses()
        .check(JOG);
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

  /** A final field can still hold a map that changes, so the values are examined too. */
  @Test
  void theCoreHasNoStaticState() throws IllegalAccessException {
    List<String> mutable = new ArrayList<>();
    for (JavaClass type : JOG.that(resideInAPackage("jog.core.."))) {
      for (Field field : type.reflect().getDeclaredFields()) {
        if (Modifier.isStatic(field.getModifiers())
            && !field.isSynthetic()
            && !isImmutable(field, null)) {
          mutable.add(type.getSimpleName() + "." + field.getName());
        }
      }
    }
    assertThat(mutable).containsExactlyInAnyOrderElementsOf(ALLOWED_STATIC_STATE);
  }

  private static boolean isImmutable(Field field, Object owner) throws IllegalAccessException {
    field.setAccessible(true);
    return Modifier.isFinal(field.getModifiers()) && isImmutable(field.get(owner));
  }

  private static boolean isImmutable(Object value) throws IllegalAccessException {
    if (value == null || value instanceof Optional<?> || isUnmodifiable(value)) {
      for (Object element : elementsOf(value)) {
        if (!isImmutable(element)) {
          return false;
        }
      }
      return true;
    } else if (!value.getClass().getName().startsWith("jog.")) {
      return Stream.of(
              String.class,
              Integer.class,
              Long.class,
              Character.class,
              Boolean.class,
              Enum.class,
              Pattern.class,
              Duration.class,
              Instant.class,
              Path.class)
          .anyMatch(type -> type.isInstance(value));
    }
    for (Field field : value.getClass().getDeclaredFields()) {
      if (!Modifier.isStatic(field.getModifiers()) && !isImmutable(field, value)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isUnmodifiable(Object value) {
    return value
        .getClass()
        .getName()
        .matches("java\\.util\\.(ImmutableCollections\\$|Collections\\$Unmodifiable).*");
  }

  private static Collection<?> elementsOf(Object container) {
    if (container instanceof Optional<?> optional) {
      return optional.stream().toList();
    } else if (container instanceof Map<?, ?> map) {
      return map.values();
    }
    return container == null ? List.of() : (Collection<?>) container;
  }

  /** Otherwise the plan cache would not know what a plan depends on. */
  @Test
  void planningReadsFilesAndVariablesOnlyThroughTheHost() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "jog.core.source..",
            "jog.core.plan..",
            "jog.core.task..",
            "jog.core.report..",
            "jog.core.env..",
            "jog.core.shell..",
            "jog.core.data..")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(Files.class, File.class, FileInputStream.class, ProcessBuilder.class)
        .orShould()
        .callMethod(System.class, "getenv", String.class)
        .orShould()
        .callMethod(System.class, "getenv")
        .check(JOG);
  }

  @Test
  void noClassIsACatchAll() {
    noClasses().should().haveNameMatching(".*(Utils?|Manager)").check(JOG);
  }
}
