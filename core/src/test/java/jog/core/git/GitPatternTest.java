package jog.core.git;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class GitPatternTest {
  @Test
  void aQuestionMarkIsOneByteAndManyStarsStayQuick() {
    assertThat(new GitPattern("??", false).matches(GitPattern.toBytes("é"))).isTrue();
    assertThat(new GitPattern("*a".repeat(50) + "b*", false).matches("a".repeat(200))).isFalse();
  }
}
