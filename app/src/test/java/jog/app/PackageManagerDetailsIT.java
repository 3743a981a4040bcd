package jog.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import jog.app.support.Prerequisites;
import jog.app.support.ReferenceTool;
import jog.app.support.Sandbox;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The less known variables and names of pnpm and the Yarns, compared with the real tools. */
class PackageManagerDetailsIT {
  @RegisterExtension final Sandbox box = new Sandbox();

  private void use(ReferenceTool manager) {
    manager.addTo(box);
    manager.mark(box, ".");
    manager.install(box);
  }

  /** A script that prints the variables that start with {@code npm_} and match the rest. */
  private void writeShow(String pattern) {
    box.write("../tools/show", "#!/bin/sh\nenv | grep -E '^npm_(" + pattern + ")' | sort\n")
        .prependToPath("../tools");
  }

  private void writePackage(String folder, String fields) {
    box.write(folder + "/package.json", "{" + fields + "\"scripts\": {\"a\": \"show\"}}");
  }

  /** Returns the variables, once jog has run the script itself and given the same as the tool. */
  private List<String> sameWithoutTool(String tool) {
    String expected = box.sh(tool + " run -s a").ok();
    assertThat(box.jog("-n", "a").lines()).contains("$ show");
    assertThat(box.jog("a").ok()).isEqualTo(expected);
    return expected.lines().toList();
  }

  @Test
  void pnpmsYamlMapsAreJson() {
    writeShow("config_(peer|over|patch|cat|allow|only|my|zero|save|text).*=.");
    writePackage(".", "\"devDependencies\": {\"left\": \"^1.2.0\"},");
    box.write(
        "pnpm-workspace.yaml",
        """
        peerDependencyRules:
          ignoreMissing: [react, "true"]
          allowedVersions: {vue: "3", solid: 1.10, lit: 1.2.3, 7: x}
        overrides: {left: $left, right: "-"}
        patchedDependencies: {left: patches/left.patch}
        catalog: {right: 2.0.0}
        allowBuilds: {left: true}
        allowNonAppliedPatches: true
        onlyBuiltDependencies: [left]
        my-tool: {on: True, off: false, none: ~, empty: , many: 100, quote: 'a"b'}
        zero: 0
        savePrefix: "false"
        text: "two\\nlines"
        """);
    use(ReferenceTool.PNPM);
    box.env("npm_config_save_prefix", "inherited").env("npm_config_loglevel", "error");

    assertThat(sameWithoutTool("pnpm"))
        .contains("npm_config_overrides={\"left\":\"^1.2.0\",\"right\":\"-\"}");
  }

  @Test
  void pnpmConvertsADateItself() {
    writeShow("config_my");
    writePackage(".", "");
    box.write("pnpm-workspace.yaml", "myTool: {since: 2020-01-02}");
    use(ReferenceTool.PNPM);

    assertThat(box.jog("-q", "a").ok()).isEqualTo(box.sh("pnpm run -s a").ok()).contains("T00:00");
  }

  @Test
  void aScriptUnderPnpmLacksTheFieldsOfItsCaller() {
    writeShow("package_");
    box.write(
            "package.json",
            """
            {"version": "1.0.0", "config": {"port": "80"},
             "scripts": {"real": "pnpm -s -C lib run a", "own": "jog -q -C lib a",
                         "why": "jog -n -C lib a", "same": "jog -n real"}}
            """)
        .write("pnpm-workspace.yaml", "packages: [lib]");
    writePackage("lib", "\"name\": \"lib\",");
    use(ReferenceTool.PNPM);

    assertThat(box.jog("own").ok()).isEqualTo(box.jog("real").ok()).doesNotContain("port");
    assertThat(box.jog("why").lines())
        .contains("by   pnpm: it removes the inherited variable npm_package_config_port");
    assertThat(box.jog("same").lines()).contains("$ pnpm -s -C lib run a");
  }

  @Test
  void yarn1TakesFieldsFromOtherFiles() {
    writeShow("package_");
    writePackage(
        "all",
        """
        "version": "v1.0.0+b", "engines": ["node >= 8"], "author": {"name": "A", "web": "w", "x": "y"},
        "keywords": "one two", "man": "a.1", "directories": {"lib": "src"},
        "bundledDependencies": ["x"], "dependencies": {"x": "*"}, "devDependencies": {"x": "2"},
        """);
    box.write("all/README", "# Other\nunused")
        .write("all/Readme.de.md", "badge\r\n# Title\r\n\r\n  First line\r\nsecond\r\n\r\nmore")
        .write("all/Readme.md", "# Later\nunused")
        .write("all/LICENSE.txt", "MIT License\n\nPermission is hereby granted, free of charge")
        .write("all/NOTICE", "one\r\ntwo\n")
        .write("all/AUTHORS", "# people\nAda <ada@example.com> (example.com)\n\nBo\n")
        .write("all/server.js", "");
    writePackage("own", "");
    box.write("own/license", "All rights reserved.");
    writePackage("readme", "\"description\": \"kept\",");
    box.write("readme/README.md", "# A\nunused\n## Licence\nISC");
    writePackage("short", "\"license\": {\"type\": \"mit\"},");
    // It has the MIT licence's full wording.
    box.run("cp", Prerequisites.peer("pnpm").resolve("pnpm/LICENSE").toString(), "short").ok();
    box.write("package.json", "{}");
    use(ReferenceTool.YARN_1);

    box.in("all");
    assertThat(sameWithoutTool("yarn"))
        .contains("npm_package_description=First line second", "npm_package_license=MIT*");
    for (String folder : List.of("own", "readme", "short")) {
      box.in(folder);
      assertThat(sameWithoutTool("yarn")).anyMatch(line -> line.startsWith("npm_package_license="));
    }
    assertThat(box.jog("a").lines()).contains("npm_package_license=MIT");
  }

  @Test
  void aNewReadmeEndsACachedPlanAndAnotherFileDoesNot() {
    writeShow("package_readme");
    writePackage(".", "");
    use(ReferenceTool.YARN_1);
    box.sh("find .. ! -type l -exec touch -d 2020-01-01 {} + && jog a").ok();

    // With an invalid JVM option, only a cached plan can succeed.
    box.write("readmore.md", "").sh("JOG_JAVA_OPTS='-Xshare:auto -XX:+NoSuchFlag' jog a").ok();
    box.write("ReadMe.rst", "");
    assertThat(box.jog("a").ok()).isEqualTo("npm_package_readmeFilename=ReadMe.rst\n");
  }

  @Test
  void yarn1ReadsAWordedLicenceItself() {
    writeShow("package_license");
    writePackage(".", "");
    box.write("LICENSE", "Redistribution and use in source and binary forms is fine.");
    use(ReferenceTool.YARN_1);

    assertThat(box.jog("-n", "a").lines())
        .contains("by   yarn: it infers npm_package_license from the licence's text");
    assertThat(box.jog("-q", "a").ok()).isEqualTo(box.sh("yarn run -s a").ok());
  }

  @Test
  void yarnBerryRunsAnotherMembersNameWithAColon() {
    box.write("../tools/where", "#!/bin/sh\necho \"$(pwd -P) $INIT_CWD $npm_package_name $*\"\n")
        .prependToPath("../tools")
        .write(
            "package.json", "{\"workspaces\": [\"a\", \"b\"], \"scripts\": {\"g:top\": \"where\"}}")
        .write(
            "a/package.json",
            """
            {"scripts": {"db:up": "where", "in:both": "where", "plain": "where"}}
            """)
        .write(
            "b/package.json",
            """
            {"name": "b", "scripts": {"db:upgrade": "where wrong", "in:both": "where"}}
            """);
    use(ReferenceTool.YARN_BERRY);

    assertThat(box.jog("in:both").status()).isEqualTo(2);
    assertThat(box.jog("plain").status()).isEqualTo(2);
    assertThat(box.jog("-r", "db:up").lines()).hasSize(1);
    box.in("b");
    for (String name : List.of("db:up", "g:top")) {
      assertThat(box.jog(name, "x").ok()).isEqualTo(box.sh("yarn run " + name + " x").ok());
    }
  }

  @Test
  void againRepeatsPnpmsCommandLine() {
    box.scripts("older", "echo older", "one", "echo one")
        .write("pnpm-workspace.yaml", "packages: [a, b]")
        .write("a/package.json", "{\"scripts\": {\"go\": \"echo a >> ../log\"}}")
        .write("b/package.json", "{\"scripts\": {\"go\": \"echo b >> ../log\"}}");
    use(ReferenceTool.PNPM);
    box.jog("older").ok();

    box.jog("--as", "pnpm", "one", "--", "x").ok();
    box.jog("--as", "pnpm", "--version").ok();
    assertThat(box.jog("--again").ok()).isEqualTo("one -- x\n");

    box.jog("--as", "pnpm", "-r", "--filter", "./b", "go").ok();
    assertThat(box.jog("--again", "-n").ok()).contains("echo b");
    assertThat(box.jog("--again", "--no-hooks").err()).contains("--no-hooks does not apply");
    assertThat(box.read("log")).isEqualTo("b\n");
    box.jog("--again", "--time").ok();
    assertThat(box.read("log")).isEqualTo("b\nb\n");
  }
}
