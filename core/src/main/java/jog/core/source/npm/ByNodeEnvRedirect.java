package jog.core.source.npm;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jog.core.env.EnvFiles;
import jog.core.host.Host;
import jog.core.problem.RefusalException;
import jog.core.task.EnvVar;

/** The rules of by-node-env, which selects a script by {@code NODE_ENV}. */
final class ByNodeEnvRedirect {
  private static final String TOOL = "by-node-env";

  // Not a Pattern: compiling the first one adds 3 ms to a run.
  private static final String CALL_REGEX =
      "(?:(?:cross-env +)?NODE_ENV=([\\w.-]+) +)?(?:npx +)?" + TOOL;

  private ByNodeEnvRedirect() {}

  /** The mode that by-node-env would see; empty unless the body is only a call to it. */
  static Optional<String> findMode(Host host, Path packageFolder, String body) {
    return match(body)
        .map(
            call ->
                call.group(1) != null
                    ? call.group(1)
                    : new EnvFiles(host).mode(packageFolder, packageFolder));
  }

  static boolean matches(String body) {
    return match(body).isPresent();
  }

  private static Optional<Matcher> match(String body) {
    if (!body.contains(TOOL)) {
      return Optional.empty();
    }
    Matcher call = Pattern.compile(CALL_REGEX).matcher(HelperPrograms.withoutRunner(body));
    return call.matches() ? Optional.of(call) : Optional.empty();
  }

  /** The name of the script's variant for this mode. */
  static String selectScript(PackageJson packageJson, String script, String mode) {
    String variant = script + ":" + mode;
    if (!packageJson.hasScript(variant)) {
      throw new RefusalException(
          packageJson.scriptLocation(script), new PackageJsonProblem.NoScriptForMode(script, mode));
    }
    return variant;
  }

  /** {@code NODE_ENV}, and the variables that the file's {@code by-node-env} key has for a mode. */
  static List<EnvVar> variables(PackageJson packageJson, String mode) {
    List<EnvVar> variables = new ArrayList<>();
    variables.add(variable(EnvFiles.MODE_VARIABLE, mode));
    Map<String, String> configured = packageJson.json().get(TOOL).get(mode).textsByKey();
    configured.forEach((name, value) -> variables.add(variable(name, value)));
    return variables;
  }

  private static EnvVar variable(String name, String value) {
    return new EnvVar(name, value, TOOL, EnvVar.Kind.EXPLICIT);
  }
}
