package jog.core.source.nrun;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import jog.core.data.Node;
import jog.core.host.Host;
import jog.core.host.SearchPath;
import jog.core.store.Config;
import jog.core.task.EnvVar;
import jog.core.task.Metadata;
import jog.core.task.Recipe;
import jog.core.task.SourceKind;
import jog.core.task.Task;
import jog.core.task.TaskFile;

/** Reads the {@code scripts} of {@code ~/.nrun.json}. */
public final class NrunScripts {
  private NrunScripts() {}

  /** One task file whose scripts run in a project's root; none if there are no scripts. */
  public static List<TaskFile> read(Host host, Config config, Path root) {
    Node json = config.legacy().nrun();
    Collection<Node.Field> scripts = json.get("scripts").fields();
    if (scripts.isEmpty()) {
      return List.of();
    }
    NrunSettings settings = new NrunSettings(host, config, root, NrunSection.ALL);
    List<Task> tasks = new ArrayList<>();
    for (Node.Field script : scripts) {
      List<String> lines = script.value().texts().stream().map(settings::expandVariables).toList();
      if (!lines.isEmpty()) {
        Recipe recipe = new NrunRecipe(script.key(), lines, script.location(), root);
        tasks.add(
            new Task(script.key(), SourceKind.NRUN, script.location(), Metadata.EMPTY, recipe));
      }
    }
    return List.of(TaskFile.of(SourceKind.NRUN, json.location().file(), tasks));
  }

  /** The shell that nrun would use: the first that exists of {@code $SHELL}, zsh, bash and sh. */
  public static String defaultShell(Host host) {
    return Stream.concat(host.nonEmptyEnv("SHELL").stream(), Stream.of("zsh", "bash"))
        .filter(program -> SearchPath.of(host).find(program).isPresent())
        .findFirst()
        .orElse("sh");
  }

  /** A PATH that lets a line call nrun; empty if nrun is installed. */
  public static List<EnvVar> pathWithNrun(Host host) {
    SearchPath path = SearchPath.of(host);
    Optional<Path> standIns = host.installation().file("lib/as");
    return standIns.isEmpty() || path.find("nrun").isPresent()
        ? List.of()
        : List.of(EnvVar.implicit("PATH", path.append(standIns.get()).value(), "nrun"));
  }
}
