package jog.core.source.npm;

import java.util.ArrayList;
import java.util.List;
import jog.core.host.Host;
import jog.core.task.Task;

/** Tells which hooks a package manager would run around a script that another one calls. */
public final class ScriptHooks {
  private ScriptHooks() {}

  /**
   * Returns their names; none for a task that is no script.
   *
   * @param program the package manager's; any other word stands for the package's own
   */
  public static List<String> runBy(String program, Task task, Host host) {
    if (!(task.recipe() instanceof NpmScript script)) {
      return List.of();
    }
    PackageJson packageJson = script.packageJson();
    List<String> hooks = new ArrayList<>(List.of("pre" + script.name(), "post" + script.name()));
    hooks.removeIf(hook -> packageJson.script(hook).orElse("").isEmpty());
    if (!hooks.isEmpty()) {
      ManagerDetection own = PackageManagerDetector.find(host, packageJson.folder());
      ScriptRules rules = ScriptRules.of(host, packageJson, ManagerChoice.named(program, own));
      hooks.removeIf(hook -> !rules.runsHook(hook, script.body()));
    }
    return hooks;
  }
}
