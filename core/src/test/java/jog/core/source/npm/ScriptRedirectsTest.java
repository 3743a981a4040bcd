package jog.core.source.npm;

import static jog.core.source.JsonText.json;
import static jog.core.testing.Refusals.detailOf;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jog.core.host.Host;
import jog.core.host.Os;
import jog.core.task.EnvVar;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScriptRedirectsTest {
  private TestProject project;

  @BeforeEach
  void createProject(@TempDir Path temporary) {
    project = new TestProject(temporary);
  }

  private Optional<ScriptRedirects.Choice> find(String body, String... otherScripts) {
    String scripts =
        Stream.of(otherScripts).map(name -> ", '" + name + "': 'x'").collect(Collectors.joining());
    project.write(
        "package.json",
        json(
            "{'by-node-env': {'qa': {'PORT': 80}}, 'scripts': {'b': '"
                + body
                + "'"
                + scripts
                + "}}"));
    Host host = project.host();
    return ScriptRedirects.find(
        host, PackageJson.read(host, project.path("package.json")), "b", body);
  }

  @ParameterizedTest
  @ValueSource(strings = {"tsc", "run-script-os && x", "echo by-node-env", "by-node-env --flag"})
  void anOrdinaryCommandIsNoRedirect(String body) {
    assertThat(find(body)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "LINUX,   b:default b:nix b:darwin:linux b:linux, b:linux",
    "LINUX,   b:default b:nix b:darwin:linux,         b:darwin:linux",
    "LINUX,   b:default b:nix b:macos c:linux,        b:nix",
    "LINUX,   b:default b:windows b:linuxish,         b:default",
    "MACOS,   b:nix b:macos b:darwin,                 b:darwin",
    "MACOS,   b:nix b:macos,                          b:macos",
    "MACOS,   b:default b:nix,                        b:nix",
    "WINDOWS, b:windows b:win32,                      b:win32",
    "WINDOWS, b:default b:windows,                    b:windows",
    "WINDOWS, b:nix b:default,                        b:default"
  })
  void runScriptOsSelectsTheMostSpecificVariant(Os os, String scripts, String expected) {
    project.os(os);

    assertThat(find(" run-script-os ", scripts.split(" ")))
        .contains(new ScriptRedirects.Choice(expected, List.of()));
  }

  @Test
  void runScriptOsNeedsAVariantForThisSystem() {
    assertThat(detailOf(() -> find("run-script-os", "b:win32")))
        .isEqualTo(new PackageJsonProblem.NoScriptForOs("b", Os.LINUX));
  }

  @Test
  void byNodeEnvTakesTheModeFromTheEnvironmentThenDotenvThenTheDefault() {
    String[] variants = {"b:development", "b:staging", "b:production"};
    assertThat(find("by-node-env", variants)).contains(choice("development"));

    project.write(".env", "NODE_ENV=staging");
    assertThat(find("by-node-env", variants)).contains(choice("staging"));

    project.env("NODE_ENV", "production");
    assertThat(find("by-node-env", variants)).contains(choice("production"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"NODE_ENV=qa by-node-env", "cross-env NODE_ENV=qa by-node-env"})
  void anAssignedModeTakesPrecedenceAndBringsItsVariables(String body) {
    project.env("NODE_ENV", "production");

    assertThat(find(body, "b:qa", "b:production"))
        .contains(
            new ScriptRedirects.Choice(
                "b:qa", List.of(variable("NODE_ENV", "qa"), variable("PORT", "80"))));
  }

  @Test
  void byNodeEnvNeedsAVariantForTheMode() {
    assertThat(detailOf(() -> find("by-node-env", "b:production")))
        .isEqualTo(new PackageJsonProblem.NoScriptForMode("b", "development"));
  }

  private static ScriptRedirects.Choice choice(String mode) {
    return new ScriptRedirects.Choice("b:" + mode, List.of(variable("NODE_ENV", mode)));
  }

  private static EnvVar variable(String name, String value) {
    return new EnvVar(name, value, "by-node-env", EnvVar.Kind.EXPLICIT);
  }
}
