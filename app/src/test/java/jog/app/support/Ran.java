package jog.app.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;

/** How a command ended. */
public record Ran(int status, String out, String err) {
  /** The output of a command that has to succeed. */
  public String ok() {
    assertThat(status).as("status, with stderr: %s", err).isZero();
    return out;
  }

  public List<String> lines() {
    return ok().lines().toList();
  }

  /** The errors of a command that jog has to refuse. */
  public String refused() {
    assertThat(status).as("status, with stdout: %s and stderr: %s", out, err).isEqualTo(2);
    assertThat(err).doesNotContain("\tat ", "jog failed");
    return err;
  }
}
