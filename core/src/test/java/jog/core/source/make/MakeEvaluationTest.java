package jog.core.source.make;

import static jog.core.source.make.MakeProject.text;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import jog.core.host.Host;
import jog.core.host.Os;
import jog.core.task.TaskFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MakeEvaluationTest {
  private final MakeProject project;

  MakeEvaluationTest(@TempDir Path temporary) {
    project = MakeProject.in(temporary);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '~',
      textBlock =
          """
      A = $(B)⏎B = late⏎$(A):                                     => late
      B = early⏎A := $(B)⏎B = late⏎$(A):                          => early
      A := a⏎A += $(B)⏎C = c⏎C += $(B)⏎B = b⏎$(A:%=x%) $(C):      => xa c b
      A ?= a⏎A ?= b⏎B =⏎B ?= c⏎$(A) $(B):                         => a
      override A = a⏎A = b⏎override A += c⏎$(A):                  => a c
          L = $(sort $(shell x) a b)⏎p-$(L)-s z:                      => z
          E =⏎a$(patsubst b,c,$(E) b):                                => a c
          A = a⏎override A ?= b⏎A += c⏎$(A):                          => a c
          include $(shell x)⏎ifeq ($(SWITCH),)⏎a:⏎endif               => a
      A = a⏎undefine A⏎A ?= b⏎$(A):                               => b
      export A ::= a⏎N = A⏎$N_X := x⏎$($N) ${A_X}:                => a x
      A := $$B⏎B = b⏎$(subst $$,d,$(A)):                          => dB
      a: X = b⏎c: export Y := d:e⏎x$(X):                          => x
      S = a.c b.c⏎$(S:.c=-o) $(S:%.c=l-%):                        => a-o b-o l-a l-b
      L = a b⏎$(L:%=run-%): run-%: %.c⏎→echo                      => run-a run-b
      $(foreach a,x y,$(foreach b,1 2,$a$b)):                     => x1 x2 y1 y2
      F = $(2)-$(1)$(3)⏎G = $(call F,$1,b)⏎$(call G,a,x,y):       => b-a
      R = $(if $1,$(call R,$(wordlist 2,9,$1)) $(word 1,$1))⏎$(call R,a b c): => c b a
      define T⏎$1-up:⏎→echo $$@⏎endef⏎$(foreach s,a b,$(eval $(call T,$s))) => a-up b-up
      T = $(eval $1:)⏎U = $(call T,$1)⏎unused := $(call U,a)      => a
      define T :=⏎a⏎endef⏎$(T):                                   => a
      R = a: ; echo⏎$(R)                                          => a
      $(sort c a b a) $(filter-out x% y,xa y z) $(filter %b,ab c): => a b c z ab
      $(notdir a/b) $(basename c.d) $(join e f,1) $(words a b) $(lastword g h): => b c e1 f 2 h
      $(or ,a,b) $(and a,,b) $(and a,c) $(if ,d,e) $(findstring f,ofo): => a c e f
      A = $(B)⏎$(origin A) $(flavor A) $(origin Z) $(call strip, s ): => file recursive undefined s
      $(let a b,1 2 3,x$a $(addprefix y,$b)):                     => x1 y2 y3
      ifeq (a,b)⏎x:⏎else ifneq "a" 'b'⏎y:⏎else⏎z:⏎endif           => y
      E =⏎R = $(E)⏎ifdef E⏎x:⏎endif⏎ifdef R⏎y:⏎endif              => y
      ifdef NO⏎ifndef NO⏎x:⏎else⏎y:⏎endif⏎endif⏎z:                => z
      ifdef NO⏎define M⏎endif⏎endef⏎endif⏎z:                      => z
      .RECIPEPREFIX = >⏎a:⏎>echo b: c⏎.RECIPEPREFIX =⏎d:⏎→e: f    => a d
      a:: b⏎→one⏎a::⏎→two⏎./c:                                    => a c
      ifneq ($(MAKECMDGOALS),clean)⏎a:⏎endif⏎$(MAKECMDGOALS):     => a
      ifeq ($(shell x),1)⏎a b:⏎else⏎a c:⏎endif                    => a
      ifeq ($(shell x),1)⏎a:⏎else ifdef NO⏎a:⏎endif⏎b:            => b
      .PHONY: a⏎ifeq ($(shell x),1)⏎a: ; y⏎endif                  => a
      V = a⏎ifeq ($(shell x),1)⏎V += b⏎W = c⏎endif⏎$(V) $(W):     => a
      V != x⏎ifeq (v$(V),w)⏎a:⏎else⏎b:⏎endif                      => b
      $(foreach t,a $(shell x) b,$(eval run-$t:))                 => run-a run-b
      $(if $(shell x),$(eval a:))⏎b:                              => b
      include $(shell x)⏎build-$(ARCH):⏎a:                        => a
      """)
  void listsTheTargetsThatMakeIsSureToHave(String makefile, String names) {
    assertThat(project.listed(text(makefile))).isEqualTo(names);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "D := mk⏎include $(D)/a.mk",
        "include $(CURDIR)/mk/a.mk",
        "include $(wildcard m?/*.mk)",
        "include $(addsuffix a.mk,$(wildcard */))",
        "include $(dir $(abspath $(lastword $(MAKEFILE_LIST))))mk/a.mk",
        "include $(shell dirname $(realpath $(firstword $(MAKEFILE_LIST))))/mk/a.mk",
        "include $(shell git rev-parse --show-toplevel)/mk/a.mk",
        "include $(shell pwd)/mk/a.mk",
        "$(eval include mk/a.mk)"
      })
  void followsComputedIncludes(String makefile) {
    project
        .files()
        .write(
            "mk/a.mk", "HERE := $(dir $(lastword $(MAKEFILE_LIST)))\ninclude $(HERE)sub/b.mk\na:")
        .write("mk/.hidden.mk", "hidden:")
        .write("mk/sub/b.mk", "b:");
    assertThat(project.listed(text(makefile))).isEqualTo("b a");
    assertThat(project.unlisted(text(makefile), "other")).isEmpty();
  }

  @Test
  void aFileMayBeIncludedAgainWithOtherVariables() {
    project.files().write("part.mk", "run-$(N):");
    assertThat(project.listed("N = a\ninclude part.mk\nN = b\ninclude part.mk"))
        .isEqualTo("run-a run-b");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"uname", "uname -s 2>/dev/null || echo none", "sh -c 'MSYSTEM=\"MSYS\" uname'"})
  void knowsTheSystemsNameWithoutRunningUname(String command) {
    String makefile = "on-$(shell " + command + ") $(shell uname -s | tr A-Z a-z):";
    assertThat(project.listed(makefile)).isEqualTo("on-Linux linux");
    project.files().os(Os.MACOS);
    assertThat(project.listed(makefile)).isEqualTo("on-Darwin darwin");
    project.files().os(Os.OTHER);
    assertThat(project.listed(makefile)).isEmpty();
  }

  @Test
  void theEnvironmentGivesWhatTheFileDoesNot() {
    project.files().env("A", "env").env("B", "env").env("EMPTY", "").env("MAKEFILES", "extra.mk");
    project.files().write("extra.mk", "extra:");
    assertThat(project.listed("A ?= x\nB = file\nEMPTY ?= y\na-$(A) b-$(B) c$(EMPTY):"))
        .isEqualTo("extra a-env b-file c");
  }

  @Test
  void whatOnlyRecipesUseIsNotRead() {
    Host host = project.files().write("src/a.c", "").env("TOKEN", "s3cret").host().withAccessLog();
    project
        .files()
        .write(
            "Makefile",
            "S := $(wildcard src/*.c)\nH := x $(TOKEN)\nifdef TOKEN\na: $(S)\n\t$(H)\nendif");
    assertThat(new MakeReader().read(host, project.files().path("Makefile")).tasks()).hasSize(1);
    assertThat(host.accessLog().isCacheable()).isTrue();
    assertThat(host.accessLog().variables()).doesNotContainKey("TOKEN");
    assertThat(host.accessLog().timestamps()).containsOnlyKeys(project.files().path("Makefile"));
  }

  @ParameterizedTest
  @CsvSource({"s3cret, false", "true, true"})
  void aValueThatMayBeSecretKeepsThePlanOutOfTheCache(String value, boolean isCacheable) {
    project.files().write("Makefile", "ifeq ($(MODE),x)\nendif").env("MODE", value);
    Host host = project.files().host().withAccessLog();
    new MakeReader().read(host, project.files().path("Makefile"));
    assertThat(host.accessLog().isCacheable()).isEqualTo(isCacheable);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "A = $(A)$(A)⏎$(A):",
        "F = $(call F,$1$1)⏎$(call F,x):",
        "F = $(call F)$(call F)⏎$(call F):",
        "E = $(eval $(value E))⏎$(E)",
        "D = 0 1 2 3 4 5 6 7 8 9⏎M = $(subst 0,$1,$(subst 1,$1,$1))⏎$(call M,$(call M,$(call M,$(call M,$D)))):",
        "include Makefile Makefile"
      })
  void endlessExpansionIsLeftToMake(String endless) {
    TaskFile file = project.read("first:\n" + text(endless) + "\nlast:");
    assertThat(file.tasks()).extracting("name").contains("first", "last");
    assertThat(file.problems()).isEmpty();
    assertThat(file.unlisted().find("other")).isPresent();
  }

  @Test
  void longChainsOfAssignmentsStayKnown() {
    String makefile = "A := $(A) x\nB += y\n".repeat(1500) + "n$(words $(A) $(B)):";
    assertThat(project.listed(makefile)).isEqualTo("n3000");
  }
}
