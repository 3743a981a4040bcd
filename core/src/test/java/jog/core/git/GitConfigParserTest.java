package jog.core.git;

import static org.assertj.core.api.Assertions.assertThat;

import jog.core.git.GitConfigParser.Variable;
import org.junit.jupiter.api.Test;

class GitConfigParserTest {
  @Test
  void onlyASubsectionKeepsItsCase() {
    assertThat(GitConfigParser.parse("[Remote \"Up\\\"x\"]\r\n\tURL = a\r\n[core] IgnoreCase"))
        .containsExactly(
            new Variable("remote.Up\"x.url", "a"), new Variable("core.ignorecase", "true"));
  }

  @Test
  void aValueHasQuotesEscapesAndComments() {
    assertThat(GitConfigParser.parse("[s]\na = x y  # note\nb = \" x;\"\\t\nc = x\\\ny\n; d = z"))
        .extracting(Variable::value)
        .containsExactly("x y", " x;\t", "xy");
  }

  @Test
  void aLineThatCannotBeReadIsSkipped() {
    assertThat(GitConfigParser.parse("[s]\n= x\na = 1\n[t \"\\"))
        .containsExactly(new Variable("s.a", "1"));
  }
}
