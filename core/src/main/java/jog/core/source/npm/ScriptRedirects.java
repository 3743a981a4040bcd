package jog.core.source.npm;

import java.util.List;
import java.util.Optional;
import jog.core.host.Host;
import jog.core.host.Os;
import jog.core.task.EnvVar;

/**
 * Follows scripts that only call a tool to select another script. jog makes the selection itself,
 * so the tool need not be installed and the plan shows the real command.
 */
public final class ScriptRedirects {
  /**
   * The script that a redirect selects.
   *
   * @param script the script's name
   * @param environment the variables that the tool would set for it
   */
  public record Choice(String script, List<EnvVar> environment) {}

  private ScriptRedirects() {}

  /** The script that this one redirects to; empty if its body is an ordinary command. */
  static Optional<Choice> find(Host host, PackageJson packageJson, String script, String body) {
    if (RunScriptOsRedirect.matches(body)) {
      return Optional.of(new Choice(forOs(packageJson, script, host.os()), List.of()));
    }
    return ByNodeEnvRedirect.findMode(host, packageJson.folder(), body)
        .map(mode -> forMode(packageJson, script, mode));
  }

  static boolean isRedirect(String body) {
    return RunScriptOsRedirect.matches(body) || ByNodeEnvRedirect.matches(body);
  }

  /** The name of the script that run-script-os selects for a script. */
  public static String forOs(PackageJson packageJson, String script, Os os) {
    return RunScriptOsRedirect.selectScript(packageJson, script, os);
  }

  /** What by-node-env selects for a script when {@code NODE_ENV} is this mode. */
  public static Choice forMode(PackageJson packageJson, String script, String mode) {
    return new Choice(
        ByNodeEnvRedirect.selectScript(packageJson, script, mode),
        ByNodeEnvRedirect.variables(packageJson, mode));
  }
}
