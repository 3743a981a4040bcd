package jog.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import jog.app.support.Prerequisites;
import jog.app.support.Sandbox;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class OtherToolsIT {
  @RegisterExtension final Sandbox box = new Sandbox();

  private List<String> names() {
    return box.jog("-l").lines().stream().map(line -> line.split(" ")[0]).toList();
  }

  @Test
  void aMakefilesTargetsAreThoseThatMakeKnows() {
    box.write("more.mk", "extra:\n")
        .write(
            "Makefile",
            """
        A := b:c
        URL = http://x
        include more.mk
        .PHONY: build
        # Compile
        # it all
        build test \\
          lint: dep ## Own words
        \t@echo not: $@ $(B)
        # Above
        .PHONY: dep
        dep:: ; @true
        dep: X = 1
        %.o: %.c
        .c.o:
        $(A:c=d)x = 1
        define T
        fake:
        endef
        ifeq ($(A),a:b)
        endif
        docker\\:up dist/a.js:
        """);
    Prerequisites.program("make");
    List<String> known =
        box.sh(
                "make -pRrq nothing | awk '/^# Files/,/^# files hash/' | grep -v '^[#[:space:].]' | grep -v = | sed -n 's/::* .*//p; s/::*$//p'")
            .out()
            .lines()
            .toList();
    assertThat(names())
        .containsExactlyInAnyOrder(
            "build", "test", "lint", "dep", "docker:up", "dist/a.js", "extra")
        .isSubsetOf(known);
    assertThat(box.jog("-l").ok())
        .containsPattern("build +Own words")
        .containsPattern("dep +Above");
    assertThat(box.in("sub").jog("lint", "B=1").ok()).isEqualTo("not: lint 1\n");
  }

  @Test
  void aJustfilesRecipesAreThoseOfItsSummary() {
    box.withPeer("rust-just")
        .write("more.just", "extra:\n")
        .write("sub/mod.just", "inner:\n  @echo inner")
        .write(
            "justfile",
            """
        set shell := ["sh", "-c"]
        import 'more.just'
        mod sub
        text := '''
        fake:
        '''
        url := "http://x" # a: b
        alias d := deploy

        # Ship it
        @deploy target tag="a:b" *rest: _hidden
            echo '{{target}}' {{tag}} {{rest}}

        _hidden:
        [private]
        quiet:
        [windows]
        only:
        [doc('By attribute')]
        [unix]
        set-up $x=(url + 'y'):
        """);
    assertThat(names())
        .containsExactlyInAnyOrder(
            box.sh("just --summary").ok().strip().replace("::", ":").split(" "));
    assertThat(box.sh("jog d 'a b' v2; jog sub inner; jog -ld").ok())
        .startsWith("a b v2\ninner\n")
        .contains("Ship it  $ just deploy {{target}} [tag=\"a:b\"] [*rest]", "By attribute");
    assertThat(box.jog("deploy").refused()).contains("--set target=");
  }

  @Test
  void theListGroupsTasksByFileAndMarksShadowedOnes() {
    box.copy("scripts-examples/tools").scripts("clean", "echo npm");
    assertThat(box.terminal().enter("jog -l").await("analyse").screen())
        .containsSubsequence(
            "package.json",
            "justfile",
            "Taskfile.yml",
            "Makefile",
            "(shadowed)",
            "deno.jsonc",
            "composer.json");
    assertThat(box.sh("for t in assets serve analyse; do jog -n $t x; done").lines())
        .contains(
            "$ task assets -- x", "$ deno task serve x", "$ composer run-script analyse -- x");
  }

  @Test
  void aCatchAllFileGetsEveryUnknownName() {
    box.tasks("own: echo own")
        .write("xfile", "#!/bin/sh\nprintf '[%s]' \"${PWD##*/}\" \"$@\"")
        .in("sub");
    assertThat(box.sh("jog own; jog ow -- 'a b'").ok()).isEqualTo("own\n[sub][ow][--][a b]");
    assertThat(
            box.write("xfile", ">sh -c 'echo ${PWD##*/} ${X_INVOCATION_DIR##*/} $0' # note")
                .jog("a")
                .ok())
        .isEqualTo("project sub a\n");
    assertThat(box.write("xfile", "!echo a |\nb").jog("c").ok()).isEqualTo("a | b c\n");
    assertThat(box.write("sub/ngsfile", "").env("PATH", "/usr/bin:/bin").jog("a").err())
        .contains("ngs . a", "Install NGS");
  }

  @Test
  void xfRulesComeFromBothConfigFiles() {
    box.write("../home/.xf", "# mine\nother:false")
        .write("../home/.config/xf/xf", "Some File:sh $file $@ $fileDir")
        .write("SOME file.sh", "echo $@ ${XF_CURRENT_DIR##*/} ${PWD##*/}")
        .in("sub");
    assertThat(box.jog("a").ok()).isEqualTo("a " + box.path("") + " sub project\n");
    assertThat(box.write("sub/Other", "").jog("a").status()).isEqualTo(1);
  }

  @Test
  void appliesNrunSettingsAndScripts() {
    box.copy("scripts-examples/nrun")
        .write("d/f", "")
        .write(
            "../home/.nrun.json",
            """
        {"projects": {"p": "%s"}, "package.json": {"/x, @p": {"scripts": {"serve:localhost": "echo mine $PORT"}}},
         "scripts": {"s": ["@@hasfile: no,package.json", "@@!hasfiles: no,nor", "@@cd: d", "@@isfile: f", "@@set: A=$1 b", "@@echo: it's", "echo $A $NRUN_ARG_0 $NRUN_CURRENT_SCRIPT ${NRUN_CURRENT_PATH##*/}",
                           "@@unenv: A", "echo -$A-", "@@isdir: f", "echo never"]}}"""
                .formatted(box.path("")));
    assertThat(box.sh("jog start; jog --from npm serve:localhost; jog s x").lines())
        .containsExactly("mine 3007", "serving on", "it's", "$1 b x s d", "--");
    assertThat(box.jog("-n", "serve:localhost").ok()).contains("Overridden in .nrun.json");
    assertThat(box.jog("--docs").ok()).doesNotContain("mine", "nrun");
  }

  @Test
  void findSearchesUpAndDownAndSurvivesASymlinkLoop() throws IOException {
    box.write("x", "").write("a/b/x", "").write("a/skip/x", "").write("a/xy/z", "").in("a");
    Files.createSymbolicLink(box.path("a/b/loop"), box.path("a"));
    assertThat(
            box.jog(
                    "-c",
                    ":find --both --ignore '.*/skip' x; :find --down --folders --regex x; :find --first x")
                .lines())
        .containsExactly(
            Stream.of("x", "a/b/x", "a/xy", "x")
                .map(path -> box.path(path).toString())
                .toArray(String[]::new));
    assertThat(jog.core.api.Find.from(box.path("a")).down().named("x").all())
        .containsExactly(box.path("a/b/x"), box.path("a/skip/x"));
  }

  @Test
  void aRecipeGetsEachParameterAndTheCallersFolderAlsoAfterInit() {
    box.withPeer("rust-just")
        .write("justfile", "[no-cd]\ndep env tag:\n  @echo {{env}} {{tag}} ${PWD##*/}")
        .jog("--init")
        .ok();
    assertThat(box.in("sub").jog("--set", "env=prod", "--set", "tag=v1", "dep").ok())
        .isEqualTo("prod v1 sub\n");
    assertThat(box.jog("--set", "env=prod", "dep").refused()).contains("--set tag=");
  }
}
