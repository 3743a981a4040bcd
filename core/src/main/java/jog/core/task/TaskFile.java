package jog.core.task;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import jog.core.host.Walk;
import jog.core.problem.Limits;
import jog.core.problem.Location;
import jog.core.problem.Problem;
import jog.core.problem.Refusal;

/**
 * What one file contributes.
 *
 * @param root the file's title is its description; its message is the top menu's question
 * @param submenus what the file says of its submenus, by full name
 * @param dotenv its top entry's key, which also applies to {@code -e} and the REPL
 */
public record TaskFile(
    Source source,
    Path path,
    About root,
    List<Task> tasks,
    Map<String, About> submenus,
    List<Problem> problems,
    Optional<Dotenv> dotenv) {
  public TaskFile(
      Source source,
      Path path,
      About root,
      List<Task> tasks,
      Map<String, About> submenus,
      List<Problem> problems) {
    this(source, path, root, tasks, submenus, problems, Optional.empty());
  }

  public TaskFile {
    if (tasks.size() > Limits.TASKS) {
      throw new Refusal(
          Location.of(path),
          "the file has more than " + Limits.TASKS + " tasks",
          "Split the project.");
    }
  }

  public static TaskFile of(Source source, Path path, List<Task> tasks) {
    return new TaskFile(source, path, About.NOTHING, tasks, Map.of(), List.of());
  }

  public static TaskFile unread(Source source, Path path, List<Problem> problems) {
    return new TaskFile(source, path, About.NOTHING, List.of(), Map.of(), problems);
  }

  public boolean isBroken() {
    return !problems.isEmpty() && problems.stream().anyMatch(Problem::isError);
  }

  public String name() {
    String name = Walk.name(path);
    return source == Source.SAVED
        ? "saved"
        : name.equals("scripts") ? Walk.name(Walk.parent(path)) + "/" + name : name;
  }

  public TaskFile withoutProblems() {
    return new TaskFile(source, path, root, tasks, submenus, List.of(), dotenv);
  }

  public TaskFile withTasks(List<Task> others) {
    return new TaskFile(source, path, root, others, submenus, problems, dotenv);
  }
}
