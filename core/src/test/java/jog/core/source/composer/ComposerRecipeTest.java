package jog.core.source.composer;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import jog.core.plan.Plan;
import jog.core.plan.PlanOptions;
import jog.core.plan.Planner;
import jog.core.plan.Request;
import jog.core.plan.Target;
import jog.core.source.LoadOptions;
import jog.core.source.Project;
import jog.core.source.ProjectLoader;
import jog.core.task.Delegation;
import jog.core.task.EnvVar;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ComposerRecipeTest {
  private TestProject project;

  @BeforeEach
  void createProject(@TempDir Path temporary) {
    project = new TestProject(temporary);
  }

  private Map<String, String> environmentOf(Project loaded, String name) {
    Target target = new Target(TestProject.task(loaded, name), List.of());
    Plan plan = Planner.plan(loaded, Request.of(target, PlanOptions.DEFAULT));
    return EnvVar.toMap(plan.step().runs().get(0).environment());
  }

  @Test
  void composerGetsTheFileThatWasRead() {
    project
        .write("composer.json", "{\"scripts\": {\"main\": \"x\"}}")
        .write("composer-ci.json", "{\"scripts\": {\"ci\": \"x\"}}");
    assertThat(environmentOf(project.load(), "main")).doesNotContainKey("COMPOSER");

    LoadOptions named = LoadOptions.DEFAULT.withFile(Optional.of(project.path("composer-ci.json")));
    assertThat(environmentOf(ProjectLoader.load(project.host(), named), "ci"))
        .containsEntry("COMPOSER", "composer-ci.json");

    project.env("COMPOSER", "composer-ci.json");
    assertThat(environmentOf(project.load(), "ci")).doesNotContainKey("COMPOSER");

    project.env("COMPOSER", "/elsewhere/composer.json");
    assertThat(environmentOf(project.load(), "main")).containsEntry("COMPOSER", "composer.json");
  }

  @Test
  void showsWhatComposerWillDo() {
    project.write(
        "composer.json", "{\"scripts\": {\"all\": [\"@a -v\", \"@php x\"], \"a\": \"y\"}}");
    assertThat(project.task("all").recipe().delegation())
        .contains(
            new Delegation("composer", "", List.of(), List.of(), List.of("@a -v", "@php x"))
                .runningIn(project.root())
                .withTaskNames(Map.of("@a -v", "a")));
  }

  @Test
  void aCommentBreaksTheFileAsForComposer() {
    assertThat(project.write("composer.json", "{} // note").load().isBroken()).isTrue();
  }
}
