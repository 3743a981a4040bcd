package jog.app.repl;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AliasBuiltInsTest {
  private final TestRepl repl;

  AliasBuiltInsTest(@TempDir Path temporary) {
    repl = new TestRepl(temporary);
  }

  @Test
  void aliasesAreStoredAndPrintedInAFormThatCanBeTyped() {
    repl.out("alias gs='git status' e=a=b");
    repl.restart();
    assertThat(repl.out("alias")).isEqualTo("alias e='a=b'\nalias gs='git status'\n");
    assertThat(repl.out("alias gs e")).isEqualTo("alias gs='git status'\nalias e='a=b'\n");
  }

  @Test
  void aProjectsAliasIsUnknownInOtherProjects() {
    repl.addApiProject();
    assertThat(repl.out("alias all=x; alias --project own=y; list aliases"))
        .isEqualTo("all  x\nown  y\n");
    assertThat(repl.out("use api; list aliases")).isEqualTo("all  x\n");
  }

  @Test
  void unaliasRemovesEitherKind() {
    assertThat(repl.out("alias a=x c=z; alias --project b=y; unalias --project a b; alias"))
        .isEqualTo("alias c='z'\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"alias gss", "unalias gss"})
  void anUnknownAliasSuggestsASimilarOne(String line) {
    repl.out("alias gs=x");
    assertThat(repl.refusal(line))
        .isEqualTo("jog: error: there is no alias `gss`\n  Did you mean `gs`?\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"alias gs=git status", "alias l=ls --color=auto"})
  void severalWordsNeedQuotes(String line) {
    assertThat(repl.refusal(line))
        .isEqualTo(
            "jog: error: an alias of several words needs quotes\n  As in alias gs='git status'\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"=x", ":a=x", "#a=x", "-a=x", "a b=x", "a;b=x", "$a=x", "a= "})
  void anInvalidDefinitionShowsTheUsage(String definition) {
    assertThat(repl.problemOf(BuiltIn.ALIAS, definition))
        .isEqualTo(new ReplProblem.WrongUsage(BuiltIn.ALIAS));
  }
}
