package jog.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jog.app.support.GeneratedPackage;
import jog.app.support.ReferenceTool;
import jog.app.support.Sandbox;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Runs generated packages under jog and under each real package manager, and compares what was
 * started. {@code JOG_TEST_PACKAGES} raises their number.
 */
class PackageManagerComparisonIT {
  private static final int PACKAGES =
      Integer.parseInt(System.getenv().getOrDefault("JOG_TEST_PACKAGES", "3"));

  /** Logs its folder, arguments and environment, with a NUL after each. */
  private static final String LOG_PROGRAM =
      """
      #!/bin/bash
      { printf '%s\\0' "in $(pwd -P)" "${@/#/argument }"; env -0 | sort -z; } >> "$LOG"
      [ "$1" != fail ] || exit 3
      """;

  /** The variables of the shell, of jog, and of each manager's own installation and process. */
  private static final Pattern UNCOMPARED =
      Pattern.compile(
          "(?s)(_|SHLVL|(OLD)?PWD|LOG|JOG_\\w+|COLOR|EDITOR|BERRY_BIN_FOLDER|BUN_INTERNAL\\w+"
              + "|npm_(node_)?execpath|npm_config_(argv|cache|(global_)?prefix|(npm_)?globalconfig"
              + "|userconfig|init_\\w+|npm_version|version_\\w+|(_jsr_)?registry|update_notifier"
              + "|enable_(telemetry|network)))=.*");

  @RegisterExtension final Sandbox box = new Sandbox();
  private final List<String> differences = new ArrayList<>();

  @ParameterizedTest
  @EnumSource
  void startsWhatThePackageManagerStarts(ReferenceTool manager) {
    manager.addTo(box);
    box.write("../tools/log", LOG_PROGRAM).prependToPath("../tools");
    int logged = 0;
    for (int seed = 0; seed < PACKAGES; seed++) {
      GeneratedPackage generated =
          new GeneratedPackage(box, manager, new Random(new Random(seed).nextLong()));
      box.in(generated.write("p" + seed));
      manager.install(box);
      for (String script : GeneratedPackage.SCRIPTS) {
        logged += compare(manager, script, generated.arguments(), seed);
      }
    }
    assertThat(differences).isEmpty();
    assertThat(logged).isPositive();
  }

  /** Returns how much was logged. */
  private int compare(ReferenceTool manager, String script, List<String> arguments, int seed) {
    List<String> real = new ArrayList<>(List.of("env"));
    real.addAll(manager.runCommand(script, arguments));
    List<String> jog = new ArrayList<>(List.of(Sandbox.LAUNCHER, script, "--"));
    jog.addAll(arguments);

    List<String> expected = observe(real, manager);
    List<String> actual = observe(jog, manager);
    if (!actual.equals(expected)) {
      differences.add(
          "seed %d: %s%n%smissing: %s%nunexpected: %s%n"
              .formatted(
                  seed,
                  real,
                  box.jog("--dry-run", script).out(),
                  without(expected, actual),
                  without(actual, expected)));
    }
    return expected.size() - 1;
  }

  private static List<String> without(List<String> facts, List<String> others) {
    List<String> rest = new ArrayList<>(facts);
    others.forEach(rest::remove);
    return rest.stream().distinct().toList();
  }

  private List<String> observe(List<String> command, ReferenceTool manager) {
    box.write("../log", "").env("LOG", box.path("../log").toString());
    int status = box.run(command.toArray(String[]::new)).status();
    List<String> facts = new ArrayList<>(List.of("status " + status));
    for (String entry : box.read("../log").split("\0")) {
      // An empty setting means the same as none.
      if (!entry.isEmpty()
          && !UNCOMPARED.matcher(entry).matches()
          && !entry.matches("npm_config_\\w+=")) {
        facts.add(normalize(entry, manager));
      }
    }
    return facts;
  }

  private static String normalize(String entry, ReferenceTool manager) {
    if (entry.startsWith("npm_config_user_agent=")) {
      return entry.substring(0, entry.indexOf('/'));
    } else if (entry.startsWith("NODE=") && manager == ReferenceTool.BUN) {
      return "NODE";
    } else if (entry.startsWith("npm_lifecycle_script=")) {
      // pnpm appends the arguments, in a quoting of its own.
      return entry.replaceAll("['\"\\\\]", "");
    } else if (entry.startsWith("PATH=")) {
      // Yarn 2 and later link the dependencies' programs into a temporary folder instead.
      return Stream.of(entry.substring("PATH=".length()).split(":"))
          .filter(folder -> folder.endsWith("node_modules/.bin") && !folder.contains("yarn/link"))
          .filter(folder -> manager != ReferenceTool.YARN_BERRY)
          .distinct()
          .collect(Collectors.joining(":", "PATH=", ""));
    }
    return entry;
  }
}
