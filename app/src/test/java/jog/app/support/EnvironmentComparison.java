package jog.app.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;

/** Runs a task that prints its variables, under its own tool and through jog. */
public final class EnvironmentComparison {
  /** What shells keep for themselves, and jog's guard against a task that calls itself. */
  private static final String NOT_COMPARED = "(_|OLDPWD|SHLVL|JOG_CALLERS)=.*";

  private EnvironmentComparison() {}

  /**
   * Adds {@code .env} files that set {@code FROM_FILE} to their names, which only the tool may
   * load, and variables that the launcher changes for its JVM.
   *
   * @param tool the shell command that the words follow
   * @return the variables, each as {@code NAME=value}
   */
  public static List<String> assertSame(Sandbox box, String tool, String words) {
    for (String file : List.of(".env", ".env.local", ".env.development")) {
      box.write(file, "FROM_FILE=" + file + "\nINHERITED=" + file + "\n");
    }
    box.env("INHERITED", "caller").env("LC_ALL", "C").env("JAVA_TOOL_OPTIONS", "-Dunused");
    List<String> expected = variables(box, tool + " " + words);
    // The launcher runs the first plan, may have cached the second, and the JVM runs the third.
    for (String jog : List.of("jog ", "jog ", "jog --time ")) {
      assertThat(variables(box, jog + words))
          .as(jog + words)
          .containsExactlyInAnyOrderElementsOf(expected);
    }
    return expected;
  }

  private static List<String> variables(Sandbox box, String command) {
    return box.sh(command).lines().stream().filter(line -> !line.matches(NOT_COMPARED)).toList();
  }
}
