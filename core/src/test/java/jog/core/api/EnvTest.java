package jog.core.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EnvTest {
  private TestProject project;

  @BeforeEach
  void createProject(@TempDir Path folder) {
    project = new TestProject(folder);
  }

  private Env.Loader loader(Map<String, String> environment) {
    project
        .write(".env", "A=root\nB=root\nPUBLIC_C=$B")
        .write(".env.production", "A=production")
        .write("app/.env", "B=app");
    return Env.from(project.path("app")).environment(environment);
  }

  @Test
  void theCascadeRunsFromTheRootDown() {
    Env env = loader(Map.of()).load();

    assertThat(env.values()).isEqualTo(Map.of("A", "root", "B", "app", "PUBLIC_C", "app"));
    assertThat(env.files()).containsExactly(project.path(".env"), project.path("app/.env"));
    assertThat(env.root()).isEqualTo(project.root());
  }

  @Test
  void theModeIsGivenOrElseInherited() {
    Map<String, String> production = Map.of("NODE_ENV", "production");

    assertThat(loader(production).load().values()).containsEntry("A", "production");
    assertThat(loader(production).mode("test").load().values()).containsEntry("A", "root");
  }

  @Test
  void theEnvironmentTakesPrecedenceButAddsNoVariable() {
    assertThat(loader(Map.of("B", "outer", "OTHER", "x")).load().values())
        .isEqualTo(Map.of("A", "root", "B", "outer", "PUBLIC_C", "outer"));
  }

  @Test
  void namedFilesReplaceTheCascade() {
    Env env = loader(Map.of()).files(List.of(".env", "missing", ".env.production")).load();

    assertThat(env.values()).isEqualTo(Map.of("A", "production", "B", "root", "PUBLIC_C", "root"));
  }

  @Test
  void aPrefixLimitsWhatAProcessGets() {
    ProcessBuilder process = new ProcessBuilder();
    process.environment().clear();

    assertThat(loader(Map.of()).prefix("PUBLIC_").load().applyTo(process).environment())
        .containsOnly(entry("PUBLIC_C", "app"));
  }

  @Test
  void aBrokenFileIsAJogException() {
    project.write("env.json", "{");

    assertThatThrownBy(() -> loader(Map.of()).files(List.of("env.json")).load())
        .isInstanceOf(JogException.class)
        .hasMessageContaining("env.json:1");
  }
}
