package jog.core.source.nrun;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import jog.core.host.Host;
import jog.core.problem.Location;
import jog.core.shell.PosixQuoting;
import jog.core.shell.Shell;
import jog.core.task.EnvVar;
import jog.core.task.ProcessSpec;
import jog.core.task.Recipe;
import jog.core.task.RecipeContext;
import jog.core.task.RelativePath;
import jog.core.task.TaskCommand;

/**
 * A script of {@code ~/.nrun.json}. As in nrun, each line runs in a shell of its own. An outer
 * system shell starts those, and carries out the {@code @@} directives between them.
 */
record NrunRecipe(String name, List<String> lines, Location location, Path root) implements Recipe {
  private static final String DIRECTIVE_PREFIX = "@@";

  @Override
  public List<String> commandsAsWritten() {
    return lines;
  }

  @Override
  public List<ProcessSpec> processes(RecipeContext context) {
    Host host = context.host();
    Shell lineShell = Shell.parse(context.shell().orElseGet(() -> NrunScripts.defaultShell(host)));
    NrunDirectives directives = new NrunDirectives(context.config(), location);
    List<String> script = new ArrayList<>();
    for (String line : lines) {
      script.add(
          line.startsWith(DIRECTIVE_PREFIX)
              ? directives.toShell(line.substring(DIRECTIVE_PREFIX.length()))
              : callShell(lineShell, line));
    }
    // The arguments are passed as variables, so the role is one that appends none.
    List<EnvVar> environment = new ArrayList<>(NrunScripts.pathWithNrun(host));
    environment.addAll(environment(context.arguments()));
    return List.of(
        new ProcessSpec(
            name,
            new TaskCommand.Script(Shell.system(host), script),
            RelativePath.of(root),
            environment,
            ProcessSpec.Role.HOOK));
  }

  private static String callShell(Shell shell, String line) {
    return "NRUN_CURRENT_SCRIPT_CODE="
        + PosixQuoting.quoteIfNeeded(line)
        + "; export NRUN_CURRENT_SCRIPT_CODE; "
        + PosixQuoting.joinWords(shell.words())
        + " -c \"$NRUN_CURRENT_SCRIPT_CODE\"";
  }

  private List<EnvVar> environment(List<String> arguments) {
    List<EnvVar> environment = new ArrayList<>();
    environment.add(EnvVar.implicit("NRUN_CURRENT_PATH", root.toString(), "nrun"));
    environment.add(EnvVar.implicit("NRUN_CURRENT_SCRIPT", name, "nrun"));
    for (int i = 0; i < arguments.size(); i++) {
      environment.add(
          new EnvVar("NRUN_ARG_" + i, arguments.get(i), "an argument", EnvVar.Kind.EXPLICIT));
    }
    return environment;
  }
}
