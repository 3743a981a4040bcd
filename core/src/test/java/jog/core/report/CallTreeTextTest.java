package jog.core.report;

import static jog.core.testing.TestConsole.text;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jog.core.plan.Plan;
import jog.core.plan.PlanOptions;
import jog.core.plan.Planner;
import jog.core.plan.Request;
import jog.core.plan.Target;
import jog.core.source.Project;
import jog.core.testing.TestProject;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CallTreeTextTest {
  private TestProject project;

  @BeforeEach
  void createProject(@TempDir Path folder) {
    project = new TestProject(folder);
  }

  /** The plan from its first command on. */
  private String dryRun(String name, String... words) {
    Project loaded = project.load().withFallbackSources();
    Target target = new Target(TestProject.task(loaded, name), List.of(words));
    Plan plan = Planner.plan(loaded, Request.of(target, PlanOptions.DEFAULT));
    String text = text(PlanText.of(plan, loaded.host()));
    return text.substring(text.indexOf("$ "));
  }

  private void scripts(String... namesAndBodies) {
    StringJoiner json =
        new StringJoiner(",\n", "{\"workspaces\": [\"sub\"], \"scripts\": {\n", "}}");
    for (int i = 0; i < namesAndBodies.length; i += 2) {
      String body = namesAndBodies[i + 1].replace("\"", "\\\"").replace("\n", "\\n");
      json.add("\"" + namesAndBodies[i] + "\": \"" + body + "\"");
    }
    project.write("package.json", json.toString());
  }

  /** Each command at the end is a word that starts with END. */
  private String ends(String name) {
    return Pattern.compile("END-([\\w-]+)")
        .matcher(dryRun(name))
        .results()
        .map(match -> match.group(1))
        .collect(Collectors.joining(" "));
  }

  @Test
  void scriptsUnfoldWithTheirHooksAndArgumentsAndARepeatIsShownOnce() {
    scripts(
        "t", "npm run a -- --fix && run-p 'b:*'",
        "prea", "before",
        "a", "lint",
        "b:x", "npm run c",
        "b:y", "npm run c",
        "c", "compile");

    assertThat(dryRun("t"))
        .isEqualTo(
            """
            $ npm run a -- --fix && run-p 'b:*'
            ├─ hook prea  package.json:3
            │  $ before
            ├─ a  package.json:4
            │  $ lint --fix
            ├─ together b:x  package.json:5
            │  $ npm run c
            │  └─ c  package.json:7
            │     $ compile
            └─ together b:y  package.json:6
               $ npm run c
               └─ c  as above
            """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '^',
      textBlock =
          """
          npm run a && pnpm b                       => a b
          npm test                                  => pretest test
          npm -s run-script a --if-present          => a
          npm test --ignore-scripts                 => test
          node --run test                           => test
          yarn a; bun run b | tee log               => a b
          A=1 cross-env B=2 npm run a > log         => a
          if true; then npm run a; fi               => a
          npm run a -- $FILES                       => a
          run-s 'x:*'                               => x1
          npx npm-run-all -l a -p 'x:**' x:1        => a x1 x2
          cd sub && npm run a                       => sub
          (cd sub && npm run a) && npm run a        => sub a
          cd sub && npm run a && cd .. && npm run b => sub b
          cd plain; npm run a                       => a
          npm run a --prefix sub                    => sub
          npm run a -w @x/sub                       => sub
          pnpm --filter @x/sub a                    => sub
          pnpm -C sub run a                         => sub
          pnpm a --filter @x/sub                    => a
          yarn workspace @x/sub a                   => sub
          make -j4 m                                => make
          make -C sub m                             => sub-make
          make m CC=gcc                             => make
          just j k                                  => just-j just-k
          just p k                                  => just-p
          task n                                    => task
          deno task d                               => deno
          composer run c                            => composer
          nps g.h                                   => nps
          jog y                                     => jog
          jog -q -p a 'x:*'                         => a x1
          jog x 1                                   => x1
          jog @x/sub#a                              => sub
          jog --from make m                         => make
          echo npm run a                            =>
          echo 'npm run a' # npm run b              =>
          npm run $X                                =>
          npm run a $FLAGS                          =>
          npm run a --workspaces                    =>
          npm run a -w other                        =>
          npm run missing                           =>
          npm_config_workspace=sub npm run a        =>
          pnpm -r a                                 =>
          pnpm --filter '@x/*' a                    =>
          pnpm add                                  =>
          yarn add                                  =>
          bun test                                  =>
          cd $DIR && npm run a                      =>
          cd missing && npm run a                   =>
          cd sub || npm run a                       =>
          test -d x && cd sub; npm run a            =>
          cd sub && sleep 1 & npm run a             =>
          $GO_TO sub && npm run a                   =>
          pushd sub && npm run a                    =>
          . ./env.sh && npm run a                   =>
          f() { npm run a; }; cd sub; f             =>
          for i in 1 2; do npm run a; cd sub; done  =>
          env -C sub npm run a                      =>
          run-s 'a -w sub'                          =>
          make -f other.mk m                        =>
          make -n m                                 =>
          make m MODE=x                             =>
          make -C plain m                           =>
          just -f other j                           =>
          task -t other.yml n                       =>
          deno task --cwd sub d                     =>
          jog -C sub a                              =>
          cd sub && jog a                           =>
          """)
  void aCallUnfoldsOnlyWhereItIsSureToGo(String command, @Nullable String expected) {
    scripts(
        "t",
        command,
        "a",
        "END-a",
        "b",
        "END-b",
        "add",
        "END-add",
        "pretest",
        "END-pretest",
        "test",
        "END-test",
        "x:1",
        "END-x1",
        "x:deep:2",
        "END-x2");
    project
        .write("sub/package.json", "{\"name\": \"@x/sub\", \"scripts\": {\"a\": \"END-sub\"}}")
        .write("sub/Makefile", "m:\n\tEND-sub-make\n")
        .write("plain/file", "")
        .write("Makefile", "ifdef MODE\nm:\n\tEND-other\nelse\nm:\n\tEND-make $(CC)\nendif\n")
        .write("justfile", "j:\n  END-just-j\nk:\n  END-just-k\np x:\n  END-just-p\n")
        .write("Taskfile.yml", "version: 3\ntasks: {n: END-task}")
        .write("deno.json", "{\"tasks\": {\"d\": \"END-deno\"}}")
        .write("composer.json", "{\"scripts\": {\"c\": \"END-composer\"}}")
        .write("package-scripts.yml", "scripts: {g: {h: END-nps}}")
        .tasks("y: END-jog");

    assertThat(ends("t")).isEqualTo(expected == null ? "" : expected);
  }

  @Test
  void aCallGoesToItsToolsTaskAlthoughAnotherFileHasTheName() {
    scripts("build", "make build");
    project.write("Makefile", "build:\n\tcc\n");

    assertThat(dryRun("build"))
        .isEqualTo("$ make build\n└─ build  Makefile:1  by make, as written\n   $ cc\n");
  }

  @Test
  void hooksAreThoseOfTheManagerThatIsCalled() {
    scripts("t", "npm run a", "a", "END-a", "posta", "END-post");
    assertThat(ends("t")).isEqualTo("a post");

    project.write(".npmrc", "ignore-scripts=true");
    assertThat(ends("t")).isEqualTo("a");
  }

  @Test
  void aCycleIsNamed() {
    scripts("t", "npm run a", "a", "npm run b", "b", "npm run a && npm run t");

    assertThat(dryRun("t")).contains("a  cycle: a → b → a\n", "t  cycle: t → a → b → t\n");
  }

  @Test
  void aTargetUnfoldsItsPrerequisitesAndItsCallsOfMake() {
    project.write(
        "Makefile",
        "all: prep a.c $(OBJS)\n\t@cd sub && true\n\t@$(MAKE) pack\n\tdone\nprep:\n\tmkdir out\npack: prep\n\ttar\n");
    project.write("sub/Makefile", "pack:\n\twrong\n");

    assertThat(dryRun("all"))
        .isEqualTo(
            """
            $ make all
            by   make, as written
                 ├─ needs prep  Makefile:5
                 │  $ mkdir out
                 └─ needs a.c, $(OBJS)
                 │ @cd sub && true
                 │ @$(MAKE) pack
                 │ └─ pack  Makefile:7
                 │    └─ needs prep  as above
                 │    $ tar
                 │ done
            """);
    assertThat(dryRun("all", "-C", "sub")).doesNotContain("tar");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '^',
      textBlock =
          """
          Makefile       => t => .ONESHELL:¶t:¶→cd sub¶→$(MAKE) a¶a:¶→END-a => sub
          justfile       => t => t: (a "1") && b¶  END-t¶a x:¶  END-a¶b:¶  END-b => a t b
          justfile       => t => t:¶  #!/bin/sh¶  cd sub¶  make a => sub
          justfile       => t => t:¶  #!/usr/bin/env python¶  just = 1¶  just a¶a:¶  END-a =>
          justfile       => t => [no-cd]¶t:¶  make -C sub a =>
          justfile       => t => set working-directory := 'sub'¶t:¶  make -C sub a =>
          Taskfile.yml   => t => version: 3¶tasks: {t: {deps: [a], cmds: [{task: b}]}, a: END-a, b: {internal: true, cmd: END-b}} => a b
          Taskfile.yml   => t => version: 3¶tasks: {t: {dir: sub, cmd: make -C sub a}} =>
          deno.json      => t => {"tasks": {"t": {"dependencies": ["a:*"]}, "a:x": "END-a"}} => a
          composer.json  => t => {"scripts": {"t": ["@a -v", "@php x"], "a": "END-a"}} => a
          mise.toml      => mise:t => [tasks]¶a = "END-a"¶b = "END-b"¶t = {depends = ["a 1"], run = [{task = "b"}]} => a b
          pixi.toml      => pixi:t => [workspace]¶[tasks]¶a = "END-a"¶t = {depends-on = ["a"]} => a
          pyproject.toml => poe:t => [tool.poe.tasks]¶a = "END-a"¶t = ["a 1", {cmd = "a"}] => a
          pyproject.toml => pdm:t => [tool.pdm.scripts]¶a = "END-a"¶t = {composite = ["a 1"]} => a
          pyproject.toml => hatch:default:t => [tool.hatch.envs.default.scripts]¶a = "END-a"¶t = ["- a 1"] => a
          Rakefile       => rake:n:t => task(:a) { END-top }¶namespace :n do¶task :a do¶sh "END-a"¶end¶task t: :a¶end => a
          """)
  void eachToolsOwnReferencesUnfold(
      String file, String task, String text, @Nullable String expected) {
    project.write(file, text.replace('¶', '\n').replace('→', '\t') + "\n");
    project.write("sub/Makefile", "a:\n\tEND-sub\n");

    assertThat(ends(task)).isEqualTo(expected == null ? "" : expected);
  }

  @Test
  void aScriptsTextIsItsBody() {
    project.write("scripts/t", "#!/usr/bin/env bash\n# Tests\n\nset -e\nscripts/lint\n");
    project.write("scripts/lint", "#!/usr/bin/python3\nprint(1)\n");
    project.write("mise-tasks/m", "#!/bin/sh\n#MISE description='M'\nEND-mise\n");
    Stream.of("scripts/t", "scripts/lint", "mise-tasks/m")
        .forEach(path -> project.path(path).toFile().setExecutable(true));

    assertThat(dryRun("scripts:t"))
        .isEqualTo(
            """
            $ ./scripts/t
            by   bash, as written
                 │ set -e
                 │ scripts/lint
                 │ └─ scripts:lint  scripts/lint  by python3, as written
                 │      print(1)
            """);
    assertThat(ends("mise:m")).isEqualTo("mise");
  }

  @Test
  void eachTaskOfAPlanNamesItsFileAndLine() {
    scripts("prea", "one", "a", "two");
    project.tasks("t: {needs: [a], command: three}");
    Project loaded = project.load();
    Request request =
        Request.of(new Target(TestProject.task(loaded, "t"), List.of()), PlanOptions.DEFAULT);

    assertThat(text(PlanText.of(Planner.plan(loaded, request), loaded.host())))
        .contains("prea  package.json:2\n", "\na  package.json:3\n", "\nt  jog.yml:");
  }

  @Test
  void depthAndSizeAreBounded() {
    List<String> all = new ArrayList<>(List.of("wide", "run-s 's*'"));
    for (int i = 0; i < 2000; i++) {
      all.addAll(List.of("s" + i, "npm run s" + (i + 1)));
    }
    scripts(all.toArray(String[]::new));

    assertThat(dryRun("s0"))
        .endsWith("… see --graph\n")
        .hasLineCount(2 * CallTreeText.MAX_DEPTH + 2);
    assertThat(dryRun("wide")).endsWith(" more; see --graph\n");
    assertThat(dryRun("wide").lines().count()).isLessThan(CallTreeText.MAX_LINES + 10);
  }

  @Test
  void aLongCommandWrapsBelowItselfAndKeepsTheTreesLines() {
    scripts("t", "run-s a b", "a", "compile --first --second --third", "b", "x");
    Project loaded = project.load();
    Request request =
        Request.of(new Target(TestProject.task(loaded, "t"), List.of()), PlanOptions.DEFAULT);

    assertThat(
            PlanText.of(Planner.plan(loaded, request), loaded.host()).stream()
                .flatMap(line -> line.wrapped(26, 2).stream())
                .map(line -> line.plain().stripTrailing()))
        .containsSequence("│  $ compile --first", "│      --second --third");
  }
}
