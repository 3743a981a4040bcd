package jog.core.source.npm;

import static jog.core.source.JsonText.json;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import jog.core.host.Host;
import jog.core.host.Installation;
import jog.core.host.Os;
import jog.core.task.EnvVar;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NpmRulesTest {
  private TestProject project;

  @BeforeEach
  void createProject(@TempDir Path temporary) {
    project = new TestProject(temporary);
    // The settings and tools of this machine stay out.
    project.env("PATH", project.path("bin").toString());
  }

  private List<EnvVar> variables(Host host, String packageJson) {
    project.write("package.json", json(packageJson));
    return ScriptRules.of(
            host,
            PackageJson.read(host, project.path("package.json")),
            PackageManagerDetector.find(host, project.root()))
        .environment(new ScriptCall("build", "tsc", "build", List.of()))
        .toList();
  }

  private Map<String, String> environment(String packageJson) {
    return EnvVar.toMap(variables(project.host(), packageJson));
  }

  private Map<String, String> packageVariables(String packageJson) {
    Map<String, String> variables = environment(packageJson);
    variables.keySet().removeIf(name -> !name.startsWith("npm_package_") || name.endsWith("_json"));
    return variables;
  }

  @Test
  void describesTheRunAndWhereItStarted() {
    project.in("src").env("PATH", project.path("bin").toString());

    Map<String, String> environment = environment("{}");

    assertThat(environment.remove("PATH"))
        .startsWith(project.path("node_modules/.bin") + ":" + project.path("../node_modules/.bin"))
        .endsWith(":/node_modules/.bin:" + project.path("bin"));
    assertThat(environment)
        .isEqualTo(
            Map.of(
                "INIT_CWD", project.path("src").toString(),
                "npm_command", "run",
                "npm_package_json", project.path("package.json").toString(),
                "npm_config_local_prefix", project.root().toString(),
                "npm_config_user_agent", "npm/11.0.0 jog/0 linux workspaces/false",
                "npm_lifecycle_event", "build",
                "npm_lifecycle_script", "tsc"));
  }

  @Test
  void flattensOnlyTheFieldsThatNpmExports() {
    assertThat(
            packageVariables(
                """
                {'name': 'shop', 'version': '1.2.3', 'license': 'MIT', 'engines': {'node': '20'},
                 'config': {'port': 80, 'off': false, 'text': 'false', 'none': null,
                            'hosts': ['a', {'b': true}]}}
                """))
        .isEqualTo(
            Map.of(
                "npm_package_name", "shop",
                "npm_package_version", "1.2.3",
                "npm_package_engines_node", "20",
                "npm_package_config_port", "80",
                "npm_package_config_off", "",
                "npm_package_config_text", "false",
                "npm_package_config_none", "",
                "npm_package_config_hosts_0", "a",
                "npm_package_config_hosts_1_b", "true"));
  }

  @Test
  void skipsWhatAnEnvironmentCannotHold() {
    assertThat(packageVariables("{'config': {'a=b': 'x', 'c\\u0000': 'x', 'd': '\\u0000'}}"))
        .isEmpty();
  }

  @Test
  void exportsBinEntriesWithoutScopeOrLeadingDot() {
    assertThat(packageVariables("{'name': '@me/cli', 'bin': './cli.js'}"))
        .isEqualTo(Map.of("npm_package_name", "@me/cli", "npm_package_bin_cli", "cli.js"));
    assertThat(packageVariables("{'bin': {'a': './a.js', 'b': 'bin/b.js'}}"))
        .isEqualTo(Map.of("npm_package_bin_a", "a.js", "npm_package_bin_b", "bin/b.js"));
  }

  @Test
  void nodeOptionsIsTheOnlyVariableThatAPlanShows() {
    project.write(".npmrc", "node-options=--require x\nfund=true");

    assertThat(variables(project.host(), "{}"))
        .contains(EnvVar.implicit("npm_config_fund", "true", "npm"))
        .filteredOn(variable -> variable.kind() != EnvVar.Kind.IMPLICIT)
        .containsExactly(new EnvVar("NODE_OPTIONS", "--require x", ".npmrc", EnvVar.Kind.EXPLICIT));
  }

  @Test
  void theNpmCommandReachesTheScriptButNotANestedJog() {
    project.env("JOG_NPM_COMMAND", "test");

    assertThat(environment("{}"))
        .containsEntry("npm_command", "test")
        .containsEntry("JOG_NPM_COMMAND", "");
  }

  @Test
  void namesTheRealPathOfNode() throws IOException {
    project.write("versions/20/node", "#!/bin/sh").env("PATH", project.root().toString());
    Path real = project.path("versions/20/node");
    Files.createSymbolicLink(project.path("node"), real);

    assertThat(environment("{}"))
        .containsEntry("NODE", real.toString())
        .containsEntry("npm_node_execpath", real.toString());
  }

  @ParameterizedTest
  @CsvSource({"LINUX, lib/jog-npm", "WINDOWS, lib/jog-npm.cmd"})
  void npmExecpathLeadsBackToJog(Os os, String file) {
    Installation installation = new Installation(project.path("jog"), "1.0");
    String home = project.home().toString();
    Host host =
        new Host(project.root(), Map.of("HOME", home, "USERPROFILE", home), os, installation);

    assertThat(EnvVar.toMap(variables(host, "{}")))
        .containsEntry("npm_execpath", project.path("jog/" + file).toString());
  }

  @ParameterizedTest
  @CsvSource({
    "pnpm@9.1.0+sha512.abc, yarn.lock,         pnpm/9.1.0",
    "'',                    pnpm-lock.yaml,    pnpm/10.0.0",
    "'',                    yarn.lock,         yarn/1.22.0",
    "'',                    bun.lock,          bun/1.2.0",
    "'',                    package-lock.json, npm/11.0.0"
  })
  void theUserAgentNamesTheProjectsPackageManager(String declared, String lockFile, String agent) {
    project.write(lockFile, "");

    assertThat(environment("{'packageManager': '" + declared + "'}").get("npm_config_user_agent"))
        .startsWith(agent + " jog/");
  }
}
