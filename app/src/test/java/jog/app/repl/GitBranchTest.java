package jog.app.repl;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GitBranchTest {
  private final TestProject project;

  GitBranchTest(@TempDir Path temporary) {
    project = new TestProject(temporary);
  }

  @ParameterizedTest
  @CsvSource({
    "ref: refs/heads/feature/x, feature/x",
    "0123456789abcdef0123456789abcdef01234567, 0123456"
  })
  void readsTheBranchOrTheCommitFromAnAncestor(String head, String shown) {
    project.write(".git/HEAD", head + "\n").in("a/b");
    assertThat(GitBranch.current(project.host())).contains(shown);
  }

  @Test
  void followsAWorktreesLink() {
    project
        .write(".git/HEAD", "ref: refs/heads/main\n")
        .write(".git/worktrees/w/HEAD", "ref: refs/heads/other\n")
        .write("w/.git", "gitdir: ../.git/worktrees/w\n")
        .in("w");
    assertThat(GitBranch.current(project.host())).contains("other");
  }
}
