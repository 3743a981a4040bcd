package jog.app.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import jog.app.testing.TestApp;
import jog.app.testing.TestApp.Result;
import jog.core.cache.PlanCacheWriter;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A project and an application for the tests of the commands' handlers. */
abstract class HandlerTestBase {
  static final String TASKS =
      """
      build: {command: echo building, description: Compile, aliases: [b]}
      deploy:
        variables: {region: {prompt: 'Where?', choices: [eu, us]}, tag: {prompt: 'Tag?', default: v1}}
        command: echo {{region}} {{tag}}
      db:
        options:
          seed: echo seeding
          wipe: echo wiping
      """;

  static final Result NO_TASK_FILE =
      refusal(
          "there is no task file here or above",
"""
jog looked for jog.yml, package.json, a Makefile, justfile or Taskfile, deno.json, composer.json,
  pyproject.toml, pixi.toml, tox.ini, noxfile.py, mise.toml, a Rakefile, pom.xml, build.gradle,
  Cargo.toml, go.mod, mix.exs, CMakeLists.txt, compose.yaml, a Procfile, .vscode/tasks.json,
  and executables in scripts/, script/ and bin/.
  `jog --init` writes a jog.yml to start from.\
""");

  TestProject project;
  TestApp app;

  @BeforeEach
  void createProject(@TempDir Path temporary) {
    project = new TestProject(temporary);
    app = new TestApp(project);
  }

  static Result refusal(String cause, String fix) {
    return Result.noticed(
        2, "jog: error: " + cause + "\n" + (fix.isEmpty() ? "" : "  " + fix + "\n"));
  }

  /** Adds a JavaScript source that the user has not trusted. */
  void addLockedSource() {
    project.write("package-scripts.js", "module.exports = {scripts: {hidden: 'echo unlocked'}}");
  }

  /** Adds the members {@code web} and its dependency {@code core}. */
  void addWorkspace() {
    project
        .write("package.json", "{\"workspaces\": [\"*\"]}")
        .write(
            "a/package.json",
            "{\"name\": \"web\", \"dependencies\": {\"core\": \"*\"}, \"scripts\": {\"build\": \"w\", \"serve\": \"s\"}}")
        .write("b/package.json", "{\"name\": \"core\", \"scripts\": {\"build\": \"c\"}}");
  }

  /** Turns the plan cache on, and returns the file that it would write. */
  Path enablePlanCache() {
    project.write("~/jog/lib/jog.jar", "");
    backdateFiles();
    Path file = project.path("~/plans/plan");
    app.installedAt(project.path("~/jog"))
        .planCache(new PlanCacheWriter(project.path("~/plans"), file, ""));
    return file;
  }

  /** Nothing is cached from files that have only just changed. */
  private void backdateFiles() {
    try (Stream<Path> files = Files.walk(project.root().getParent())) {
      files.forEach(file -> file.toFile().setLastModified(1_000_000_000_000L));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
