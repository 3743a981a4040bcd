package jog.core.source.nps;

import static jog.core.source.JsonText.json;
import static jog.core.source.RecipeDriver.taskNamed;
import static jog.core.testing.Refusals.detailOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import jog.core.data.JsonReader;
import jog.core.data.Node;
import jog.core.problem.Location;
import jog.core.problem.ProblemDetail;
import jog.core.source.RecipeDriver;
import jog.core.source.node.NodeRecipe;
import jog.core.source.node.NodeScriptCall;
import jog.core.task.Metadata;
import jog.core.task.RelativePath;
import jog.core.task.SourceKind;
import jog.core.task.Task;
import jog.core.task.TaskFile;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NpsReaderTest {
  private final NpsReader reader = new NpsReader();
  private TestProject project;

  @BeforeEach
  void createProject(@TempDir Path temporary) {
    project = new TestProject(temporary);
  }

  private TaskFile readYaml(String yaml) {
    project.write("package-scripts.yml", yaml);
    return reader.read(project.host(), project.path("package-scripts.yml"));
  }

  @Test
  void flattensNestedScriptsAndRunsDefaultsUnderTheGroupsName() {
    TaskFile file =
        readYaml(
            """
            scripts:
              lint: " eslint . "
              test:
                description: All tests
                default: jest
                watch:
                  script: jest --watch
                  description: On change
                e2e: playwright
            """);

    assertThat(file.tasks())
        .extracting(
            Task::name,
            task -> task.recipe().commandsAsWritten(),
            task -> task.metadata().description(),
            task -> task.location().line())
        .containsExactly(
            tuple("lint", List.of("eslint ."), "", 2),
            tuple("test", List.of("jest"), "All tests", 5),
            tuple("test:watch", List.of("jest --watch"), "On change", 7),
            tuple("test:e2e", List.of("playwright"), "", 9));
    assertThat(file.submenus()).containsEntry("test", Metadata.ofDescription("All tests"));
  }

  @Test
  void hiddenFromHelpHidesAScript() {
    assertThat(readYaml("scripts: {a: {script: x, hiddenFromHelp: true}, b: x}").tasks())
        .extracting(Task::name, task -> task.metadata().isListed())
        .containsExactly(tuple("a", false), tuple("b", true));
  }

  @Test
  void skipsValuesThatAreNotCommands() {
    assertThat(readYaml("scripts: {a: ' ', b: [x], c: \"x\\0\", d: {}}").tasks()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"silent: true, true", "logLevel: warn, true", "logLevel: info, false", "'', false"})
  void optionsCanSilenceTheScripts(String options, boolean silent) {
    TaskFile file = readYaml("scripts: {a: x}\noptions: {" + options + "}");

    assertThat(taskNamed(file, "a").recipe().isSilent()).isEqualTo(silent);
  }

  @Test
  void aReportedFunctionIsCalledByItsKeysAndDottedName() {
    Path file = project.path("package-scripts.js");
    Node reported =
        JsonReader.parse(
            json("{'scripts': {'db': {'seed': {'script': {'$function': true}}}}}"), file, false);
    NodeScriptCall call =
        new NodeScriptCall("nps", file, List.of("tsx", json("['db','seed','script']"), "db.seed"));

    assertThat(NpsScriptTree.toTaskFile(file, new NpsConfig(file, "tsx"), reported).tasks())
        .containsExactly(
            new Task(
                "db:seed",
                SourceKind.NPS,
                Location.of(file),
                Metadata.EMPTY,
                new NodeRecipe("db:seed", "", project.root(), call)));
  }

  @Test
  void scriptsNamedByNpsrcRunInItsFolder() {
    project
        .write(".npsrc", json("{'config': 'tools/scripts.yaml'}"))
        .write("tools/scripts.yaml", "scripts: {a: x}");

    Task task = taskNamed(reader.read(project.host(), project.path(".npsrc")), "a");

    assertThat(new RecipeDriver(project.host()).onlyProcess(task.recipe()).folder())
        .isEqualTo(RelativePath.of(project.root()));
  }

  @Test
  void theCommandLinesRequireTakesPrecedenceOverNpsrc() {
    Path npsrc = project.path(".npsrc.json");
    Path scripts = project.path("package-scripts.cjs");
    project
        .write(".npsrc.json", json("{'require': './setup.js'}"))
        .write("package-scripts.cjs", "");
    assertThat(NpsConfig.resolve(project.host(), npsrc))
        .isEqualTo(new NpsConfig(scripts, project.path("setup.js").toString()));

    project.env(NpsReader.REQUIRE_VARIABLE, "tsx");
    assertThat(NpsConfig.resolve(project.host(), npsrc)).isEqualTo(new NpsConfig(scripts, "tsx"));
    assertThat(NpsConfig.resolve(project.host(), scripts)).isEqualTo(new NpsConfig(scripts, "tsx"));
  }

  @ParameterizedTest
  @CsvSource({
    "package-scripts.js, package-scripts.js",
    ".npsrc,             .npsrc package-scripts.js setup.js"
  })
  void everyFileThatDecidesWhatRunsNeedsTrust(String found, String expected) {
    project
        .write(".npsrc", json("{'require': './setup.js'}"))
        .write("package-scripts.js", "")
        .write("setup.js", "");

    assertThat(reader.codeFiles(project.host(), project.path(found)))
        .isEqualTo(Stream.of(expected.split(" ")).map(project::path).toList());
  }

  @Test
  void yamlNeedsNoTrust() {
    project.write("package-scripts.yml", "");

    assertThat(reader.codeFiles(project.host(), project.path("package-scripts.yml"))).isEmpty();
  }

  @Test
  void refusesAFileWithoutScripts() {
    assertThat(detailOf(() -> readYaml("scripts: x")))
        .isEqualTo(new NpsConfigProblem.NoScriptsObject())
        .returns("it has no `scripts`", ProblemDetail::cause)
        .returns("Put the scripts in an object of that name.", ProblemDetail::fix);
  }

  @Test
  void refusesAnNpsrcThatLeadsToNoScripts() {
    project.write(".npsrc", "{}");

    assertThat(detailOf(() -> reader.read(project.host(), project.path(".npsrc"))))
        .isEqualTo(new NpsConfigProblem.NoPackageScriptsFile())
        .returns(
            "it names no `config`, and there is no package-scripts file beside it",
            ProblemDetail::cause)
        .returns("", ProblemDetail::fix);
  }
}
