package jog.app.dialect;

import java.util.List;
import java.util.regex.Pattern;
import jog.core.plan.Target;
import jog.core.problem.BoundedRegex;
import jog.core.problem.RefusalException;
import jog.core.source.Project;
import jog.core.task.Task;

/** The scripts that a name or a {@code /regex/} selects in a package, as in pnpm. */
record PnpmScripts(String selector, List<String> arguments) {
  private boolean isRegex() {
    return selector.startsWith("/") && selector.matches("/(?:\\\\/|[^/])+/[dgimuvys]*");
  }

  /** Whether it is a regex with flags, or one that Java cannot be trusted to read as Node does. */
  boolean needsPnpm() {
    if (!isRegex()) {
      return false;
    }
    try {
      return !selector.endsWith("/")
          || Pattern.compile("\\\\[^\\WbBdDsSwW]|\\[[^]]*(\\[|&&)|\\[\\^?]")
              .matcher(regex().text())
              .find();
    } catch (RefusalException invalid) {
      return true;
    }
  }

  private BoundedRegex regex() {
    return new BoundedRegex(selector.substring(1, selector.length() - 1), null);
  }

  /** Unlike jog's own patterns, a regex also selects hooks, which then run twice. */
  List<Target> in(Project project) {
    project.failIfShadowedByBrokenFile(null);
    // npm's defaults, such as `env`, are on no line of the file.
    List<Task> scripts =
        project.tree().files().stream()
            .flatMap(file -> file.tasks().stream())
            .filter(task -> task.location().line() > 0 && !task.commandLine().isEmpty())
            .toList();
    List<Task> selected = scripts.stream().filter(task -> task.name().equals(selector)).toList();
    if (selected.isEmpty() && isRegex()) {
      BoundedRegex regex = regex();
      selected = scripts.stream().filter(task -> regex.find(task.name())).toList();
    }
    return selected.stream().map(task -> Target.withArguments(task, arguments)).toList();
  }
}
