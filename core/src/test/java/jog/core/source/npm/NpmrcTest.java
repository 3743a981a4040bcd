package jog.core.source.npm;

import static jog.core.source.JsonText.json;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import jog.core.host.Host;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NpmrcTest {
  private TestProject project;

  @BeforeEach
  void createProject(@TempDir Path temporary) {
    project = new TestProject(temporary);
    // The global settings of this machine stay out.
    project.env("PATH", project.path("bin").toString());
  }

  private Npmrc read() {
    return Npmrc.read(project.host(), project.root());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          a = b c           | b c
          a                 | true
          a=b=c             | b=c
          a=b ; comment     | b
          a=b # comment     | b
          a=b\\;c           | b;c
          a="b ; c"         | b ; c
          a='b # c'         | b # c
          a="C:\\\\bin"     | C:\\bin
          a="b              | "b
          a=${SET}/x        | $1/x
          a=${UNSET}/x      | ${UNSET}/x
          a=${UNSET?}/x     | /x
          a=                |
          a=null            |
          ;a=b              |
          """)
  void parsesValuesAsNpmDoes(String line, String expected) {
    project.env("SET", "$1").write(".npmrc", "\n" + line + "\r\n");

    assertThat(read().get("a")).isEqualTo(Optional.ofNullable(expected));
  }

  @Test
  void ignoresSectionsAndLinesWithANul() {
    project.write(".npmrc", "a=1\nb=\0\n[section]\nc=3");

    assertThat(read().exportedVariables()).isEqualTo(Map.of("npm_config_a", "1"));
  }

  @Test
  void theEnvironmentTakesPrecedenceOverTheProjectAndThatOverTheUser() {
    project.write("~/.npmrc", "script-shell=user");
    assertThat(read().get("script-shell")).contains("user");

    project.write(".npmrc", "script-shell=project");
    assertThat(read().get("script-shell")).contains("project");

    project.env("NPM_CONFIG_SCRIPT_SHELL", "upper");
    assertThat(read().get("script-shell")).contains("upper");

    project.env("npm_config_script_shell", "lower");
    assertThat(read().get("script-shell")).contains("lower");
  }

  @Test
  void userconfigReplacesTheUsersFile() {
    project
        .write("~/.npmrc", "a=1")
        .write("~/other", "b=2")
        .env("npm_config_userconfig", "~/other");

    assertThat(read().exportedVariables()).isEqualTo(Map.of("npm_config_b", "2"));
  }

  @Test
  void exportsNeitherCredentialsNorScopesNorWhatTheEnvironmentSets() {
    project
        .env("npm_config_loglevel", "silent")
        .write(
            ".npmrc",
            """
            save-exact=true
            fund=false
            tag=null
            loglevel=info
            _auth=secret
            //registry.example/:_authToken=secret
            registry.example/:_password=secret
            @me:registry=x
            otp=123
            key=secret
            workspaces=true
            """);

    assertThat(read().exportedVariables())
        .isEqualTo(
            Map.of("npm_config_save_exact", "true", "npm_config_fund", "", "npm_config_tag", ""));
  }

  @ParameterizedTest
  @CsvSource({"a=plain, true", "a=${TOKEN}, false"})
  void expandingAVariableMakesThePlanUncacheable(String line, boolean cacheable) {
    Host host = project.write(".npmrc", line).host().withAccessLog();

    Npmrc.read(host, project.root()).exportedVariables();

    assertThat(host.accessLog().isCacheable()).isEqualTo(cacheable);
  }

  @ParameterizedTest
  @CsvSource({"packages/a, ., root", "tools/a, tools/a, own"})
  void onlyAWorkspaceMemberUsesTheRootsFile(String folder, String prefix, String value) {
    project
        .write("package.json", json("{'workspaces': ['packages/*']}"))
        .write(".npmrc", "a=root")
        .write(folder + "/.npmrc", "a=own");

    Npmrc npmrc = Npmrc.read(project.host(), project.path(folder));

    assertThat(npmrc.localPrefix()).isEqualTo(project.path(prefix));
    assertThat(npmrc.get("a")).contains(value);
  }
}
