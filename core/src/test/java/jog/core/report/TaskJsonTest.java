package jog.core.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import jog.core.source.Project;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TaskJsonTest {
  private TestProject project;

  @BeforeEach
  void createProject(@TempDir Path folder) {
    project = new TestProject(folder);
  }

  private String json() {
    Project loaded = project.load();
    return TaskJson.of(loaded, loaded.tree().root()).replace(project.root().toString(), "/shop");
  }

  @Test
  void aTaskHasEveryKeyButNoSecretDefault() {
    project.tasks(
        """
        dev:
          description: Serve
          aliases: [d]
          variables:
            port: {prompt: 'Which port?', type: int, default: 80, choices: [80, 81]}
            tag: {choices-from: git tag, pattern: v.*}
            key: {secret: true, default: hunter2}
          command: serve {{port}} {{tag}} {{key}}
        """);

    assertThat(json())
        .isEqualToIgnoringWhitespace(
            """
        {"version": 1, "tasks": [{"name": "dev", "description": "Serve", "source": "jog", "file": "/shop/jog.yml",
          "commands": ["serve {{port}} {{tag}} {{key}}"],
          "variables": [
            {"name": "port", "prompt": "Which port?", "type": "int", "secret": false, "default": "80", "choices": ["80", "81"]},
            {"name": "tag", "prompt": "tag", "type": "text", "secret": false, "choices-from": "git tag", "pattern": "v.*"},
            {"name": "key", "prompt": "key", "type": "text", "secret": true}],
          "aliases": ["d"]}]}
        """);
  }

  @Test
  void aLockedSourceIsListedApart() {
    project.write("package-scripts.js", "module.exports = {scripts: {}}");

    assertThat(json())
        .isEqualToIgnoringWhitespace(
            "{\"version\": 1, \"tasks\": [], \"locked\": [\"/shop/package-scripts.js\"]}");
  }
}
