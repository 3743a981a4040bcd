package jog.core.source.node;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.util.List;
import jog.core.host.SearchPath;
import jog.core.source.ache.AcheReader;
import jog.core.source.bscript.BuildScriptReader;
import jog.core.source.nps.NpsReader;
import jog.core.source.spi.SourceReader;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Checks, with the real Node, that the bundled scripts report what the readers expect. */
class NodeScriptCallTest {
  private TestProject project;

  @BeforeEach
  void createProject(@TempDir Path temporary) {
    project = new TestProject(temporary);
  }

  private List<String> summaries(SourceReader reader, String file, String source) {
    return reader.read(project.write(file, source).host(), project.path(file)).tasks().stream()
        .map(task -> task.name() + ": " + task.summary())
        .toList();
  }

  @Test
  void eachJavaScriptSourceListsItsCommandsAndFunctions() {
    project.env("PATH", System.getenv().getOrDefault("PATH", ""));
    assumeTrue(SearchPath.of(project.host()).find("node").isPresent(), "node is not on the PATH");

    assertThat(
            summaries(
                new NpsReader(),
                "package-scripts.js",
                "module.exports = {scripts: {lint: 'es' + 'lint', db: {seed() {}}}}"))
        .containsExactly("lint: eslint", "db:seed: # a function, computed when run");
    assertThat(summaries(new AcheReader(), "achefile.js", "export let runTests = 'jest', n = 1"))
        .containsExactly("run-tests: jest");
    assertThat(
            summaries(
                new BuildScriptReader(),
                "buildscript.config.js",
                "exports.buildScripts = {build() {}, version: 1}"))
        .containsExactly("build: # a function, computed when run");
  }
}
