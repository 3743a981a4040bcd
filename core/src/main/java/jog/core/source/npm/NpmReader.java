package jog.core.source.npm;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import jog.core.data.Node;
import jog.core.host.Host;
import jog.core.problem.Location;
import jog.core.problem.Problem;
import jog.core.source.Reader;
import jog.core.task.About;
import jog.core.task.Source;
import jog.core.task.Task;
import jog.core.task.TaskFile;

/** Reads the scripts of a {@code package.json}. */
public final class NpmReader implements Reader {
  @Override
  public Source source() {
    return Source.NPM;
  }

  @Override
  public List<String> fileNames() {
    return List.of("package.json");
  }

  @Override
  public TaskFile read(Host host, Path file) {
    return tasks(host, Manifest.read(host, file));
  }

  public static TaskFile tasks(Host host, Manifest manifest) {
    Path file = manifest.file();
    Node json = manifest.json();
    List<Task> tasks = new ArrayList<>();
    for (Node.Field field : json.get("scripts").fields()) {
      String name = field.key();
      if (!name.isEmpty() && manifest.script(name).isPresent()) {
        String description =
            json.get("scripts-info")
                .get(name)
                .text()
                .orElseGet(() -> json.get("ntl").get("descriptions").text(name));
        tasks.add(
            new Task(
                name,
                Source.NPM,
                field.at(),
                About.described(description),
                new NpmScript(manifest, name)));
      }
    }
    if (manifest.script("start").isEmpty() && host.isFile(manifest.folder().resolve("server.js"))) {
      tasks.add(implied(manifest, "start", About.Presence.LISTED));
    }
    for (String name : List.of("restart", "env")) {
      if (manifest.script(name).isEmpty()) {
        tasks.add(implied(manifest, name, About.Presence.IMPLIED));
      }
    }
    return new TaskFile(
        Source.NPM, file, About.described(json.text("name")), tasks, Map.of(), List.of());
  }

  private static Task implied(Manifest manifest, String name, About.Presence presence) {
    return new Task(
        name,
        Source.NPM,
        Location.of(manifest.file()),
        About.NOTHING.with(presence),
        new NpmScript(manifest, name));
  }

  @Override
  public TaskFile readThoroughly(Host host, Path file) {
    TaskFile read = read(host, file);
    Node scripts = Manifest.read(host, file).json().get("scripts");
    List<Problem> problems = new ArrayList<>();
    for (Node.Field field :
        scripts instanceof Node.Mapping mapping ? mapping.repeated() : List.<Node.Field>of()) {
      problems.add(
          Problem.warning(
              field.at(),
              "the script `" + field.key() + "` stands twice, and this one counts",
              "Remove one."));
    }
    scripts.fields().stream()
        .filter(field -> !(field.value() instanceof Node.Text text && text.isString()))
        .forEach(
            field ->
                problems.add(
                    Problem.warning(
                        field.at(),
                        "the script `" + field.key() + "` is no string, and counts as missing",
                        "Put it in quotes.")));
    return new TaskFile(read.source(), file, read.root(), read.tasks(), read.submenus(), problems);
  }
}
