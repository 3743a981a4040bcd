package jog.core.source.npm;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import jog.core.data.Node;
import jog.core.host.Host;
import jog.core.problem.Location;
import jog.core.problem.Problem;
import jog.core.source.spi.SourceReader;
import jog.core.task.Metadata;
import jog.core.task.SourceKind;
import jog.core.task.Task;
import jog.core.task.TaskFile;

/** Reads the scripts of a {@code package.json}. */
public final class NpmReader implements SourceReader {
  @Override
  public SourceKind kind() {
    return SourceKind.NPM;
  }

  @Override
  public List<String> fileNames() {
    return List.of(PackageJson.FILE_NAME);
  }

  @Override
  public TaskFile read(Host host, Path file) {
    return toTaskFile(host, PackageJson.read(host, file));
  }

  @Override
  public TaskFile readForCheck(Host host, Path file) {
    PackageJson packageJson = PackageJson.read(host, file);
    return toTaskFile(host, packageJson, findWarnings(host, packageJson));
  }

  /** The declared scripts, followed by those that the package manager supplies by default. */
  public static TaskFile toTaskFile(Host host, PackageJson packageJson) {
    return toTaskFile(host, packageJson, List.of());
  }

  private static TaskFile toTaskFile(Host host, PackageJson packageJson, List<Problem> warnings) {
    PackageManagerKind manager = ManagerChoice.reference(host, packageJson.folder()).kind();
    List<Task> tasks = new ArrayList<>();
    for (Node.Field script : packageJson.scripts().fields()) {
      if (!script.key().isEmpty() && packageJson.hasScript(script.key())) {
        tasks.add(declaredTask(packageJson, script, manager != PackageManagerKind.YARN_BERRY));
      }
    }
    for (String name : manager.defaultScripts()) {
      if (packageJson.hasScript(name)) {
        continue;
      }
      if (!name.equals("start")) {
        tasks.add(defaultTask(packageJson, name, Metadata.Visibility.IMPLIED));
      } else if (packageJson.hasDefaultStart(host)) {
        tasks.add(defaultTask(packageJson, name, Metadata.Visibility.LISTED));
      }
    }
    Metadata title = Metadata.ofDescription(packageJson.json().text("name"));
    TaskFile file =
        new TaskFile(SourceKind.NPM, packageJson.file(), title, tasks, Map.of(), warnings);
    return manager == PackageManagerKind.YARN_BERRY
        ? file.withUnlisted(new YarnBerrySharedScripts(host, packageJson))
        : file;
  }

  static Task declaredTask(PackageJson packageJson, Node.Field script, boolean hasHooks) {
    String name = script.key();
    return new Task(
        name,
        SourceKind.NPM,
        script.location(),
        Metadata.ofDescription(description(packageJson.json(), name)),
        new NpmScript(packageJson, name, hasHooks));
  }

  /** npm has no descriptions; these keys are the conventions of npm-scripts-info and ntl. */
  private static String description(Node json, String script) {
    return json.get("scripts-info").get(script) instanceof Node.Scalar info
        ? info.value()
        : json.get("ntl").get("descriptions").text(script);
  }

  private static Task defaultTask(
      PackageJson packageJson, String name, Metadata.Visibility visibility) {
    return new Task(
        name,
        SourceKind.NPM,
        Location.of(packageJson.file()),
        Metadata.EMPTY.withVisibility(visibility),
        new NpmScript(packageJson, name));
  }

  private static List<Problem> findWarnings(Host host, PackageJson packageJson) {
    List<Problem> warnings = new ArrayList<>();
    ManagerDetection manager = PackageManagerDetector.find(host, packageJson.folder());
    if (!manager.conflictingFiles().isEmpty() && manager.root().equals(packageJson.folder())) {
      warnings.add(
          Problem.warning(
              Location.of(packageJson.file()),
              new PackageJsonProblem.ConflictingLockFiles(
                  manager.conflictingFiles(), manager.kind().program())));
    }
    if (packageJson.scripts() instanceof Node.Mapping scripts) {
      for (Node.Field script : scripts.duplicates()) {
        warnings.add(
            Problem.warning(
                script.location(), new PackageJsonProblem.DuplicateScript(script.key())));
      }
      for (Node.Field script : scripts.fields()) {
        if (!packageJson.hasScript(script.key())) {
          warnings.add(
              Problem.warning(
                  script.location(), new PackageJsonProblem.ScriptNotAString(script.key())));
        }
      }
    }
    return warnings;
  }
}
