package jog.core.source.make;

import static jog.core.source.make.MakeProject.text;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import jog.core.task.Delegation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnlistedTargetsTest {
  private final MakeProject project;

  UnlistedTargetsTest(@TempDir Path temporary) {
    project = MakeProject.in(temporary);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '~',
      textBlock =
          """
      image-%: ; x                               => image-arm    => rule
      .SUFFIXES:⏎image-%: ; x                    => image-       => none
      image-%: ; x                               => sub/image-a  => rule
      image-%: other                             => image-arm    => none
      a-%: ; x⏎a-%:                              => a-b          => none
      %: ; x                                     => any          => rule
      .DEFAULT: ; x                              => any          => rule
      .DEFAULT:                                  => any          => none
      %.o: %.c ; x                               => hello.o      => rule
      %.o: %.c ; x                               => absent.o     => none
      %.o: %.c ; x                               => any          => none
      %: %.in ; x                                => any          => none
      VPATH = lib⏎%.x: %.c ; x                   => far.x        => rule
      vpath %.c lib⏎%.x: %.c ; x                 => far.x        => rule
      push-%: build-% ; x⏎build-%: ; y           => push-a       => rule
      push-%: build-% ; x⏎build-a:               => push-b       => none
      a-%: $(shell x) ; x                        => a-b          => maybe
      .SECONDEXPANSION:⏎a-%: $$(V) ; x           => a-b          => maybe
      .SUFFIXES: .z⏎.c.z: ; x                    => hello.z      => rule
      a:                                         => hello        => maybe
      a:                                         => hello.o      => maybe
      .SUFFIXES:                                 => hello        => none
      MAKEFLAGS += -rR                           => hello        => none
      a:                                         => ./a          => rule
      V := $(shell x)⏎a: $(V)⏎→$(shell y)        => any          => none
      ifeq ($(shell x),1)⏎V = 1⏎endif            => any          => none
      $(if $(shell x),$(error no))               => any          => none
      -include absent.mk $(wildcard *.d)         => any          => none
      $(shell x):                                => any          => maybe
      .PHONY: $(shell x)                         => any          => maybe
      $(eval $(shell x))                         => any          => maybe
      -include $(shell x)                        => any          => maybe
      include made.mk⏎made.mk: ; x               => any          => maybe
      load plugin.so                             => any          => maybe
      .include <bsd.prog.mk>                     => any          => maybe
      ifdef NO⏎extra:⏎endif                      => extra        => maybe
      ifdef NO⏎extra:⏎endif                      => ext          => none
      ifdef NO⏎include more.mk⏎endif             => more         => maybe
      ARCH = x⏎build-$(ARCH):                    => build-arm    => maybe
      $(filter t-%,$(MAKECMDGOALS)): ; x         => t-a          => rule
      $(filter t-%,$(MAKECMDGOALS)): ; x         => any          => none
      %: ; x                                     => A=1          => none
      %: ; x                                     => -n           => none
      %: ; x                                     => .PHONY       => none
      """)
  void offersANameOnlyIfMakeMayKnowIt(String makefile, String name, String expected) {
    project.files().write("hello.c", "").write("lib/far.c", "").write("more.mk", "more:");
    assertThat(
            project
                .unlisted(text(makefile), name)
                .map(candidate -> candidate.matchesRule() ? "rule" : "maybe")
                .orElse("none"))
        .isEqualTo(expected);
  }

  @Test
  void showsTheRuleWithTheShortestStem() {
    var candidate =
        project.unlisted("%:\n\tany\nup-%: net\n\tstart $*\nnet:", "up-db").orElseThrow();
    Delegation delegation = candidate.task().recipe().delegation().orElseThrow();
    assertThat(delegation.reason()).contains("up-%");
    assertThat(delegation.prerequisites()).containsExactly("net");
    assertThat(delegation.body()).containsExactly("start $*");
    assertThat(candidate.task().location().line()).isEqualTo(3);
    assertThat(candidate.task().commandLine()).isEqualTo("make up-db");
  }
}
