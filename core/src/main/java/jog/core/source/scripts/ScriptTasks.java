package jog.core.source.scripts;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.problem.Location;
import jog.core.source.spi.PrefixedTasks;
import jog.core.task.Metadata;
import jog.core.task.SourceKind;
import jog.core.task.TaskFile;

/** Names, orders and describes the scripts of one folder. */
final class ScriptTasks {
  /** The usual names, in the order in which a newcomer needs them. */
  private static final List<String> FIRST_NAMES =
      List.of(
          "bootstrap",
          "setup",
          "install",
          "dev",
          "develop",
          "server",
          "start",
          "build",
          "test",
          "ci",
          "cibuild",
          "check",
          "lint",
          "fmt",
          "format",
          "console",
          "docs");

  /** Of the many binstubs that a bundle may have, those that people type. */
  private static final Set<String> LISTED_BINSTUBS =
      Set.of("rspec", "rubocop", "standardrb", "brakeman");

  private ScriptTasks() {}

  /**
   * Makes the tasks.
   *
   * @param earlierFolders a name that one of these has gets this folder's name before it
   */
  static TaskFile create(Host host, Path folder, List<Path> earlierFolders) {
    Set<String> taken = new HashSet<>();
    for (Path earlier : earlierFolders) {
      for (ScriptFile script : ScriptFile.allIn(host, earlier)) {
        taken.addAll(List.of(script.fileName(), script.stem()));
      }
    }
    List<ScriptFile> scripts = new ArrayList<>(ScriptFile.allIn(host, folder));
    scripts.sort(Comparator.comparingInt(ScriptTasks::rank));
    Map<String, Integer> uses = new HashMap<>();
    for (ScriptFile script : scripts) {
      Stream.of(script.stem(), script.fileName())
          .distinct()
          .forEach(name -> uses.merge(name, 1, Integer::sum));
    }
    PrefixedTasks tasks = new PrefixedTasks(SourceKind.SCRIPTS, folder);
    for (ScriptFile script : scripts) {
      boolean ownsStem = uses.getOrDefault(script.stem(), 0) == 1 && !taken.contains(script.stem());
      String fullName =
          (taken.contains(script.fileName()) ? FilePaths.name(folder) + "/" : "")
              + script.fileName();
      String name = ownsStem ? script.stem() : fullName;
      tasks.add(
          name,
          Location.of(script.path()),
          metadata(script, name.equals(fullName) ? List.of() : List.of(fullName)),
          new ScriptRecipe(tasks.fullName(name), script.path(), script.definition()));
    }
    return tasks.toFile();
  }

  private static int rank(ScriptFile script) {
    int index = FIRST_NAMES.indexOf(script.stem());
    return index < 0 ? FIRST_NAMES.size() : index;
  }

  private static Metadata metadata(ScriptFile script, List<String> aliases) {
    String name = script.fileName();
    boolean isHidden =
        name.startsWith("_") || (script.isBinstub() && !LISTED_BINSTUBS.contains(name));
    return new Metadata(
        script.isBinstub() ? "Run " + name + " from the bundle" : ScriptDescription.of(script),
        "",
        aliases,
        isHidden ? Metadata.Visibility.HIDDEN : Metadata.Visibility.LISTED);
  }
}
