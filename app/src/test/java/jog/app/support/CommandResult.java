package jog.app.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;

/** The exit status and output of a finished command. */
public record CommandResult(int status, String out, String err) {
  /** Asserts that the command succeeded, and returns its standard output. */
  public String ok() {
    assertThat(status).as("status, with stderr: %s", err).isZero();
    return out;
  }

  public List<String> lines() {
    return ok().lines().toList();
  }

  /** Asserts that jog refused the command without crashing, and returns its standard error. */
  public String refused() {
    assertThat(status).as("status, with stdout: %s and stderr: %s", out, err).isEqualTo(2);
    assertThat(err).doesNotContain("\tat ", "jog failed");
    return err;
  }
}
