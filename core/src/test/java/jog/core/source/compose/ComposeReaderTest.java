package jog.core.source.compose;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import jog.core.problem.Problem;
import jog.core.task.SourceKind;
import jog.core.testing.SourceProbe;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ComposeReaderTest {
  private static final String WEB = "services:\n  web: {image: nginx}\n";

  private TestProject project;
  private SourceProbe compose;

  @BeforeEach
  void createProject(@TempDir Path folder) {
    project = new TestProject(folder).write("compose.yaml", WEB);
    project.env("PATH", project.path("~/bin").toString());
    compose = new SourceProbe(project, SourceKind.COMPOSE);
  }

  @Test
  void eachServiceIsStartedByNameAfterTheFlags() {
    assertThat(compose.names()).containsExactly("up", "down", "logs", "web");
    assertThat(compose.words("up", "-d")).isEqualTo("docker compose up -d");
    assertThat(compose.words("web", "-d")).isEqualTo("docker compose up -d web");
    assertThat(compose.task("web").summary()).isEqualTo("Start web (nginx)");
  }

  @Test
  void watchIsOfferedWhereAServiceSaysWhatToWatch() {
    project.write(
        "compose.override.yaml",
        "services: {web: {develop: {watch: [{path: ., action: rebuild}]}}}");
    assertThat(compose.names()).containsExactly("up", "down", "watch", "logs", "web");
    assertThat(compose.words("watch")).isEqualTo("docker compose watch");
  }

  @Test
  void aServiceWithACommandsNameStaysReachable() {
    project.write("compose.yaml", "services:\n  up: {build: .}\n  build: {image: a}\n");
    assertThat(compose.words("build")).isEqualTo("docker compose build");
    assertThat(compose.words("service:build")).isEqualTo("docker compose up build");
    assertThat(compose.words("service:up")).isEqualTo("docker compose up up");
  }

  @Test
  void whereSeveralNamesExistComposeIsToldWhichWereRead() {
    project
        .write("docker-compose.yml", "services: {old: {}}")
        .write("docker-compose.override.yml", "services: {db: {}}");
    assertThat(compose.names()).endsWith("logs", "web", "db");
    assertThat(compose.words("up"))
        .isEqualTo("docker compose -f ./compose.yaml -f ./docker-compose.override.yml up");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "{a: {build: null}}; build logs a b",
        "{a: {build: !reset null}}; logs a b",
        "{a: {build: !reset {}}}; logs a b",
        "{a: !override {image: x}}; logs a b",
        "{b: !reset {}}; build logs a",
        "!override {c: {image: x}}; logs c"
      })
  void anOverrideFileCanTakeAway(String services, String names) {
    project.write("compose.yaml", "services: {a: {build: .}, b: {image: x}}");
    project.write("compose.override.yaml", "services: " + services);
    assertThat(compose.names()).containsExactlyInAnyOrder(("up down " + names).split(" "));
  }

  @Test
  void anchorsAndFurtherDocumentsCount() {
    project.write(
        "compose.yaml",
        """
        x-base: &base {build: ., depends_on: {db: {condition: service_started}}}
        x-more: &more {db: {image: a}}
        services:
          <<: *more
          app: {<<: *base}
        ---
        services: {late: {image: a}}
        """);
    assertThat(compose.names()).endsWith("build", "logs", "db", "app", "late");
    assertThat(compose.task("app").recipe().delegation().orElseThrow().prerequisites())
        .containsExactly("db");
  }

  @Test
  void includesAndExtendsAreFollowedFromTheirOwnFolders() {
    project.write("compose.yaml", "include: [a/one.yml, {path: [b.yml, c.yml]}]\n" + WEB);
    project.write(
        "a/one.yml",
        "include: [two.yml]\nservices: {one: {extends: {file: base.yml, service: x}}}");
    project
        .write("a/two.yml", "services: {two: {}}")
        .write("a/base.yml", "services: {x: {extends: y}, y: {build: .}}");
    project
        .write("b.yml", "services: {b: {}, gone: {}}")
        .write("c.yml", "services: {gone: !reset null}");
    assertThat(compose.names())
        .containsExactly("up", "down", "build", "logs", "two", "one", "b", "web");
  }

  @ParameterizedTest
  @CsvSource({"${DIR}/a.yml, 0", "oci://example.test/a, 0", "gone.yml, 1", "broken.yml, 1"})
  void anIncludeThatCannotBeReadLeavesOtherNamesToCompose(String path, int warnings) {
    project.write("compose.yaml", "include: ['" + path + "']\n" + WEB).write("broken.yml", "a: [");
    assertThat(compose.names()).containsExactly("up", "down", "logs", "web", "service:list");
    assertThat(compose.words("other")).isEqualTo("docker compose up other");
    assertThat(compose.words("build")).isEqualTo("docker compose build");
    assertThat(compose.locatedCauses()).hasSize(warnings);
  }

  @Test
  void composeFileComesFromTheEnvironmentOrElseFromDotenv() {
    project.write("d/compose.yaml", "services: {a: {}}").write("b.yml", "services: {b: {}}");
    project
        .write(".env", "COMPOSE_PATH_SEPARATOR=,\nCOMPOSE_FILE=d/compose.yaml,b.yml\n")
        .in("sub");
    assertThat(compose.names()).endsWith("logs", "a", "b");
    assertThat(compose.words("up")).isEqualTo("docker compose up");
    assertThat(compose.run("up").folder()).isEqualTo(project.root());
    project.env("COMPOSE_DISABLE_ENV_FILE", "1");
    assertThat(compose.names()).endsWith("logs", "web");
    project.env("COMPOSE_FILE", "b.yml");
    assertThat(compose.names()).endsWith("logs", "b");
  }

  @Test
  void aComposeFileValueThatJogCannotFollowListsNoServiceOfAnotherFile() {
    project.write(".env", "COMPOSE_FILE=${STAGE:-dev}.yml\n");
    assertThat(compose.names()).containsExactly("up", "down", "logs", "service:list");
    project.write(".env", "A=1\nCOMPOSE_FILE=gone.yml\n");
    assertThat(compose.locatedCauses())
        .containsExactly(".env:2 `COMPOSE_FILE` names gone.yml, which does not exist");
  }

  @Test
  void theStandaloneProgramRunsOnlyWhereThereIsNoPlugin() {
    project.write("~/bin/docker-compose", "#!/bin/sh\n");
    assertThat(compose.words("up")).isEqualTo("docker-compose up");
    project.write("~/bin/docker", "#!/bin/sh\n");
    assertThat(ComposeProgram.words(project.host(), List.of())).containsExactly("docker-compose");
    project.write("~/.docker/cli-plugins/docker-compose", "#!/bin/sh\n");
    assertThat(ComposeProgram.words(project.host(), List.of()))
        .containsExactly("docker", "compose");
  }

  @Test
  void aBrokenFileGivesOneProblemAndAnEmptyOneNothing() {
    for (String text : List.of("services: [a]", "text", "services: {", "a: " + "[".repeat(5_000))) {
      project.write("compose.yaml", text);
      assertThat(compose.locatedCauses()).singleElement().asString().startsWith("compose.yaml:1");
    }
    project.write("compose.yaml", "# nothing\n");
    assertThat(compose.names()).isEmpty();
    assertThat(compose.locatedCauses()).isEmpty();
  }

  @Test
  void aBrokenFileThatServicesExtendIsReportedOnce() {
    String service = "{extends: {file: base.yml, service: x}}";
    project.write("base.yml", "a: [");
    project.write("compose.yaml", "services: {a: " + service + ", b: " + service + "}");
    ComposeFiles files = ComposeFiles.of(project.host(), project.path("compose.yaml"));
    List<Problem> problems = new ArrayList<>();
    assertThat(new ComposeServiceLoader(project.host(), problems::add).load(files))
        .containsOnlyKeys("a", "b");
    assertThat(problems).hasSize(1);
  }

  @Test
  void cyclesEnd() {
    project.write(
        "compose.yaml",
        "include: [compose.yaml, compose.yaml]\nservices: {a: {extends: b}, b: {extends: a}}");
    assertThat(compose.names()).endsWith("a", "b");
  }
}
