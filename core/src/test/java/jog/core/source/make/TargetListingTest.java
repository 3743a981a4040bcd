package jog.core.source.make;

import static jog.core.source.make.MakeProject.text;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import jog.core.task.Delegation;
import jog.core.task.Metadata;
import jog.core.task.Task;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TargetListingTest {
  private final MakeProject project;

  TargetListingTest(@TempDir Path temporary) {
    project = MakeProject.in(temporary);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '~',
      textBlock =
          """
      ~t: ## On the line~                               => On the line
      ~## Above⏎t: a # other ## On the line~            => On the line
      ~t: ; run ## After the recipe~                    => After the recipe
      ~# Plain⏎t: a⏎t: ## Explicit~                     => Explicit
      ~.PHONY: t ## On the phony line⏎t: ; x~           => On the phony line
      ~# Above the phony line⏎.PHONY: t⏎⏎t: ; x~        => Above the phony line
      ~# Above the list⏎PHONY += t⏎t:~                  => Above the list
      ~## t: Far from its rule⏎⏎u:⏎t:~                  => Far from its rule
      ~#? t: With a question mark⏎t:~                   => With a question mark
      ~# t - Named⏎t:~                                  => Named
      ~## Linux: prose⏎t:~                              => Linux: prose
      ~## u: Of another⏎t:⏎u:~                          =>
      ~# Above a variable⏎t: V = 1⏎t:~                  => Above a variable
      ~t: V = 1 ## Beside a variable⏎t:~                => Beside a variable
      ~t: # Single hash~                                => Single hash
      ~t: a # b c~                                      =>
      ~# One⏎# two⏎#⏎# Details⏎t:~                      => One two
      ~# Remark⏎## For help⏎t:~                         => For help
      ~# ======⏎# Tools⏎# ======⏎t:~                    =>
      ~# ======⏎# Tools⏎# ======⏎# Prose⏎t:~            => Prose
      ~### TOOLS⏎t:~                                    =>
      ~## -- Tools --⏎t:~                               =>
      ~#### Tools ####⏎t:~                              =>
      ~#gone: a⏎#→echo gone⏎t:~                         =>
      ~# V := 1⏎t:~                                     =>
      ~# FIXME(me): slow⏎# and wrong⏎t:~                =>
      ~# Prose⏎# TODO: more⏎t:~                         => Prose
      ~#!/usr/bin/make -f⏎t:~                           =>
      ~# https://example.com/tip⏎t:~                    =>
      ~# Of the rule⏎L = t u⏎# Of the rule⏎$(L): a~     =>
      ~define T⏎$1: ## Run $1⏎endef⏎$(eval $(call T,t))~ => Run t
      """)
  void describesATarget(String makefile, String description) {
    assertThat(project.task(text(makefile), "t").metadata().description())
        .isEqualTo(description == null ? "" : description);
  }

  @Test
  void sectionsRunToTheNextHeadingOfTheSameFile() {
    project.files().write("more.mk", "included:");
    String makefile =
        """
        .PHONY: b
        top:
        ##@ Build
        a:
        include more.mk
        b: ; x
        ##@ --- Ship ---
        c: ## C
        d: ##@Own D
        ## E
        ## @category Tagged one
        e:
        """;
    assertThat(project.read(makefile).tasks())
        .extracting(
            task ->
                task.name() + "/" + task.metadata().section() + "/" + task.metadata().description())
        .containsExactly(
            "top//", "a/Build/", "included//", "b/Build/", "c/Ship/C", "d/Own/D", "e/Tagged one/E");
  }

  @Test
  void filesComeLastAndHelpersAreHidden() {
    String makefile =
        """
        .PHONY: test/unit stale
        site.zip: always ; zip
        OBJECTS = out/a.bin
        $(OBJECTS): ; cc
        a.o: a.c ; cc
        b.txt: b.in
        .cache: ; mkdir $@
        .venv: ## Described
        $(CURDIR)/tool: ## Absolute
        always:
        FORCE: ;
        test/unit: ; test
        $(addprefix docs.,html): ; manage $@
        """;
    assertThat(project.listed(makefile)).isEqualTo(".venv test/unit site.zip docs.html");
    assertThat(project.task(makefile, "site.zip").metadata().section()).isEqualTo("Other targets");
    assertThat(project.read(makefile).tasks())
        .extracting(Task::name)
        .contains("out/a.bin", "a.o", "b.txt", ".cache", "always", "FORCE");
    assertThat(project.task(makefile, "stale").metadata().visibility())
        .isEqualTo(Metadata.Visibility.IMPLIED);
  }

  private Delegation delegation(String makefile) {
    return project.task(text(makefile), "t").recipe().delegation().orElseThrow();
  }

  @Test
  void prerequisitesOfAllRulesAreShownAsWritten() {
    assertThat(delegation("t: a $(call f, b) \\⏎  | c # no⏎t u: %: %.c a").prerequisites())
        .containsExactly("a", "$(call f, b)", "c", "%.c");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '~',
      textBlock =
          """
      t: ; one⏎→@two $(V) # kept⏎⏎# dropped⏎→three      => one|@two $(V) # kept|three
      t:⏎→one \\⏎→  two                                 => one \\⏎  two
      t:⏎→old⏎t:⏎→new                                   => new
      t::⏎→one⏎t::⏎→two                                 => one|two
      t:⏎ifdef V⏎→loud⏎else⏎→quiet⏎endif⏎→end           => ifdef V|loud|else|quiet|endif|end
      t:⏎→one⏎ifdef NO⏎u:⏎→other⏎endif                  => one
      ifndef NO⏎t:⏎→one⏎else⏎t:⏎→two⏎endif              => one
      ifeq ($(shell x),1)⏎t:⏎→a⏎else⏎t:⏎→b⏎endif        => ifeq ($(shell x),1)|a|else|b
      """)
  void theRecipeIsShownAsWritten(String makefile, String body) {
    assertThat(String.join("|", delegation(makefile).body())).isEqualTo(text(body));
  }
}
