package jog.core.task;

import java.nio.file.Path;
import java.util.List;
import jog.core.problem.Location;

/** Builds tasks and files without reading anything. */
final class SampleTasks {
  static final Location LOCATION = Location.of(Path.of("/project/jog.yml"));

  private SampleTasks() {}

  static Task task(String name, String... aliases) {
    return task(name, new Metadata("", "", List.of(aliases), Metadata.Visibility.LISTED));
  }

  static Task task(String name, Metadata.Visibility visibility) {
    return task(name, Metadata.EMPTY.withVisibility(visibility));
  }

  static Task task(String name, Metadata metadata) {
    return new Task(name, SourceKind.JOG, LOCATION, metadata, Recipe.EMPTY);
  }

  static TaskFile file(String name, Task... tasks) {
    return TaskFile.of(SourceKind.JOG, Path.of("/project", name), List.of(tasks));
  }

  static TaskTree tree(Task... tasks) {
    return new TaskTree(List.of(file("jog.yml", tasks)));
  }
}
