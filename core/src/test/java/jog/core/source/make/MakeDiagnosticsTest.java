package jog.core.source.make;

import static jog.core.source.make.MakeProject.text;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Collectors;
import jog.core.host.Os;
import jog.core.problem.Problem;
import jog.core.task.TaskFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MakeDiagnosticsTest {
  private final MakeProject project;

  MakeDiagnosticsTest(@TempDir Path temporary) {
    project = MakeProject.in(temporary);
  }

  private static String summary(TaskFile file) {
    return file.problems().stream()
        .map(MakeDiagnosticsTest::summary)
        .collect(Collectors.joining(", "));
  }

  private static String summary(Problem problem) {
    return (problem.isError() ? "error " : "warning ")
        + problem.location().line()
        + " "
        + problem.detail().getClass().getSimpleName();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '~',
      textBlock =
          """
      a:⏎  echo⏎→more                      => error 2 RecipeIndentedWithSpaces
      a:⏎stray words                       => error 2 MissingSeparator
      V = 1⏎→echo⏎→again                   => error 2 RecipeWithoutRule
      a:⏎ifdef V⏎b:                        => error 2 Unclosed
      a:⏎ifndef V⏎→echo⏎→endif             => error 2 Unclosed
      define M⏎a:                          => error 1 Unclosed
      a:⏎endif                             => error 2 UnmatchedDirective
      a:⏎endef                             => error 2 UnmatchedDirective
      ifeq a b⏎endif                       => error 1 InvalidCondition
      ifeq(a,b)                            => error 1 NoSpaceAfterKeyword
      """)
  void whatNoCallOfMakeGetsPastBreaksTheFile(String makefile, String problem) {
    assertThat(summary(project.check(text(makefile)))).isEqualTo(problem);
    TaskFile file = project.read(text(makefile));
    assertThat(summary(file)).isEqualTo(problem);
    assertThat(file.tasks()).noneMatch(task -> task.metadata().isListed());
    assertThat(file.problems().get(0).fix()).isNotEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '~',
      textBlock =
          """
      a:⏎include absent.mk                 => 2 MissingInclude
      a:⏎ifndef V⏎  echo⏎endif             => 3 RecipeIndentedWithSpaces
      a:⏎V = text⏎$(V)                     => 3 MissingSeparator
      a:⏎db:up:                            => 2 UnescapedColon
          a:⏎ifndef V⏎W = 1⏎endif⏎→echo        => 5 RecipeWithoutRule
      """)
  void whatAFlagOrAWordMayGetPastBlocksNoRun(String makefile, String problem) {
    assertThat(summary(project.check(text(makefile)))).isEqualTo("error " + problem);
    assertThat(summary(project.read(text(makefile)))).isEqualTo("warning " + problem);
    assertThat(project.listed(text(makefile))).startsWith("a");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '~',
      textBlock =
          """
      two words = value                          => warning 1 MissingSeparator
      ifeq ($(shell x),1)⏎stray⏎endif            => warning 2 MissingSeparator
      _ := $(shell ./generate)⏎include made.mk   => warning 2 MissingInclude
      include $(shell x)⏎a:⏎>echo                => warning 3 MissingSeparator
      """)
  void whatSomeMakeMayAcceptIsOnlyAWarningOfTheCheck(String makefile, String problem) {
    assertThat(summary(project.check(text(makefile)))).isEqualTo(problem);
    assertThat(project.read(text(makefile)).problems()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-include absent.mk⏎sinclude absent.mk⏎include⏎include deps/a.d",
        "include made.mk⏎%.mk: ; touch $@",
        "ifdef NO⏎stray words⏎include absent.mk⏎endif",
        "→# comment⏎→V = 1⏎→ifdef V⏎→endif⏎→⏎",
        "$(info a b)⏎$(NOTHING)⏎$(shell mkdir -p out)⏎$(if $(V),$(error no))",
        "ifdef V⏎else # note⏎endif # note⏎export⏎unexport A B⏎vpath",
        "$(NOTHING): a⏎→echo⏎: b⏎→echo",
        "$(NOTHING): V = 1⏎→echo",
        "a: V = b:c⏎a b: %: %.c⏎a: ; b: c",
        "ifeq = 1⏎define = 2⏎include: ; x",
        ".RECIPEPREFIX +=⏎a:⏎  echo",
        "a:⏎.if defined(V)⏎→echo⏎.  elif 1⏎.endif⏎.for v in a b⏎${v:S/a/b/}: x⏎.endfor",
        "include absent.mk⏎.include <bsd.prog.mk>",
        "always! source⏎→echo",
        "!IFDEF V⏎a:⏎  echo⏎!ENDIF",
        "% : RCS/%,v⏎.SUFFIXES: .hpux⏎$(VERBOSE).SILENT:⏎$(VERBOSE)MAKESILENT = -s⏎a.o:⏎.PHONY : a.o"
      })
  void whatAMakeAcceptsHasNoProblem(String makefile) {
    assertThat(project.check(text(makefile)).problems()).isEmpty();
  }

  @Test
  void aCarriageReturnInsideARecipeDoesNotBreakTheFile() {
    assertThat(project.listed("a:\n\ttr -d '\r' < in")).isEqualTo("a");
    assertThat(project.check("a:\r\n  echo\r\n").isBroken()).isTrue();
  }

  @Test
  void aProblemInAnIncludedFileNamesThatFile() {
    project.files().write("mk/a.mk", "a:\nifdef V");
    assertThat(project.check("include mk/a.mk\nb:").problems().get(0).location().file())
        .isEqualTo(project.files().path("mk/a.mk"));
  }

  @Test
  void whereMakeNeedNotBeGnuMakeNothingIsAnError() {
    project.files().os(Os.WINDOWS);
    assertThat(summary(project.check("a:\n  echo"))).startsWith("warning");
    assertThat(project.listed("a:\n  echo")).isEqualTo("a");
  }

  @Test
  void targetsUnderBsdConditionsAreListedOnlyIfEveryBranchHasThem() {
    assertThat(project.listed("a:\n.if ${V} == 1\nb c:\n.else\nb:\n.endif")).isEqualTo("a b");
  }
}
