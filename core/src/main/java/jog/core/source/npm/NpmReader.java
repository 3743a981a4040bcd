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
    return List.of("package.json");
  }

  @Override
  public TaskFile read(Host host, Path file) {
    return tasks(host, PackageJson.read(host, file));
  }

  public static TaskFile tasks(Host host, PackageJson packageJson) {
    Path file = packageJson.file();
    Node json = packageJson.json();
    List<Task> tasks = new ArrayList<>();
    for (Node.Field field : json.get("scripts").fields()) {
      String name = field.key();
      if (!name.isEmpty() && packageJson.script(name).isPresent()) {
        String description =
            json.get("scripts-info")
                .get(name)
                .text()
                .orElseGet(() -> json.get("ntl").get("descriptions").text(name));
        tasks.add(
            new Task(
                name,
                SourceKind.NPM,
                field.location(),
                Metadata.ofDescription(description),
                new NpmScript(packageJson, name)));
      }
    }
    if (packageJson.script("start").isEmpty()
        && host.isFile(packageJson.folder().resolve("server.js"))) {
      tasks.add(implied(packageJson, "start", Metadata.Visibility.LISTED));
    }
    for (String name : List.of("restart", "env")) {
      if (packageJson.script(name).isEmpty()) {
        tasks.add(implied(packageJson, name, Metadata.Visibility.IMPLIED));
      }
    }
    return new TaskFile(
        SourceKind.NPM,
        file,
        Metadata.ofDescription(json.text("name")),
        tasks,
        Map.of(),
        List.of());
  }

  private static Task implied(
      PackageJson packageJson, String name, Metadata.Visibility visibility) {
    return new Task(
        name,
        SourceKind.NPM,
        Location.of(packageJson.file()),
        Metadata.EMPTY.withVisibility(visibility),
        new NpmScript(packageJson, name));
  }

  @Override
  public TaskFile readForCheck(Host host, Path file) {
    TaskFile read = read(host, file);
    Node scripts = PackageJson.read(host, file).json().get("scripts");
    List<Problem> problems = new ArrayList<>();
    for (Node.Field field :
        scripts instanceof Node.Mapping mapping ? mapping.duplicates() : List.<Node.Field>of()) {
      problems.add(
          Problem.warning(
              field.location(),
              "the script `" + field.key() + "` stands twice, and this one counts",
              "Remove one."));
    }
    scripts.fields().stream()
        .filter(field -> !(field.value() instanceof Node.Scalar text && text.isString()))
        .forEach(
            field ->
                problems.add(
                    Problem.warning(
                        field.location(),
                        "the script `" + field.key() + "` is no string, and counts as missing",
                        "Put it in quotes.")));
    return new TaskFile(
        read.source(), file, read.metadata(), read.tasks(), read.submenus(), problems);
  }
}
