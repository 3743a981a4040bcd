package jog.app.dialect;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import jog.app.cli.Command;
import jog.core.host.Host;
import jog.core.plan.PlanOptions;
import jog.core.plan.Request;
import jog.core.plan.Target;
import jog.core.problem.RefusalException;
import jog.core.source.Project;
import jog.core.source.npm.PackageJson;
import jog.core.source.npm.PackageManagerDetector;
import jog.core.source.npm.PackageManagerKind;
import jog.core.source.npm.ScriptRedirects;
import jog.core.task.SourceKind;

/**
 * The calls that a package.json script makes to jog's stand-ins for tools that are not installed.
 */
final class ScriptCallbacks {
  /** The first argument from {@code lib/jog-run}. */
  static final String FOR_MANAGER = "--jog-for-manager";

  /** The first argument from {@code lib/helpers/run-script-os}. */
  static final String FOR_RUN_SCRIPT_OS = "--jog-for-run-script-os";

  private static final Set<String> RUN_COMMANDS = Set.of("run", "run-script");
  private static final Set<String> SHORT_FORMS = Set.of("test", "start");

  private ScriptCallbacks() {}

  /** Runs one script as the project's package manager would, and refuses any other command. */
  static Command asManager(List<String> arguments, DialectContext context) {
    PackageManagerKind manager =
        PackageManagerDetector.detect(context.host(), context.host().directory());
    List<String> flags = new ArrayList<>(List.of("--from", "npm"));
    Deque<String> words = new ArrayDeque<>(arguments);
    takeFlags(words, flags);
    String command = words.isEmpty() ? "" : words.getFirst();
    boolean isRun = RUN_COMMANDS.contains(command);
    if (isRun) {
      words.removeFirst();
      takeFlags(words, flags);
    }
    // `bun test` is bun's own test runner.
    boolean isShortForm = SHORT_FORMS.contains(command) && manager != PackageManagerKind.BUN;
    if (words.isEmpty() || words.getFirst().startsWith("-") || !(isRun || isShortForm)) {
      throw new RefusalException(new DialectProblem.ManagerNeeded(manager.program(), arguments));
    }
    flags.addAll(List.of("--", words.removeFirst(), "--"));
    boolean dropsSeparator =
        switch (manager) {
          case NPM, YARN_1 -> true;
          case BUN -> "--".equals(words.peekFirst());
          case PNPM, YARN_BERRY -> false;
        };
    if (dropsSeparator) {
      words.removeFirstOccurrence("--");
    }
    flags.addAll(words);
    return context.jog(flags, List.of());
  }

  private static void takeFlags(Deque<String> words, List<String> flags) {
    while (!words.isEmpty()
        && Set.of("-s", "--silent", "--if-present").contains(words.getFirst())) {
      flags.add(words.removeFirst().equals("--if-present") ? "--if-present" : "--quiet");
    }
  }

  /** Runs the calling script's variant for this operating system. */
  static Command asRunScriptOs(List<String> arguments, DialectContext context) {
    Host host = context.host();
    Project project = context.loadProject(SourceKind.NPM);
    String variant =
        ScriptRedirects.forOs(
            PackageJson.read(host, project.root().resolve("package.json")),
            host.nonEmptyEnv("npm_lifecycle_event").orElse("start"),
            host.os());
    Target target = Target.withArguments(context.requireTask(project, variant), arguments);
    return context.run(project, new Request.SingleTask(target), PlanOptions.DEFAULT);
  }
}
