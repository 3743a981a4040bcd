package jog.core.task;

import java.nio.file.Path;
import java.util.List;
import jog.core.host.Walk;
import jog.core.problem.Location;

/** Stands for the tasks of a JavaScript source that has not been trusted. */
public record Locked(Path source, List<Path> code) implements Recipe {
  public static final String WHY =
      "Locked: listing its tasks runs its code. Allow that with jog --trust";

  public static TaskFile file(Source source, Path file, List<Path> code) {
    return TaskFile.of(
        source,
        file,
        List.of(
            new Task(
                Walk.name(file),
                source,
                Location.of(file),
                About.described(WHY),
                new Locked(file, code))));
  }

  @Override
  public List<String> written() {
    return List.of();
  }

  @Override
  public List<Call> calls(Circumstances circumstances) {
    return List.of();
  }
}
