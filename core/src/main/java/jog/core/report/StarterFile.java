package jog.core.report;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import jog.core.data.JsonWriter;
import jog.core.shell.PosixQuoting;
import jog.core.source.Project;
import jog.core.task.SourceKind;
import jog.core.task.Task;

/** The {@code jog.yml} that {@code --init} writes. */
public final class StarterFile {
  private static final String HEADER =
      """
      # This project's tasks. `jog` opens them as a menu, and `jog --check` validates this file.
      %s:
        message: What would you like to do?
        options:
      """;

  private static final String COMMENTED_EXAMPLE =
      """

          # A task can ask questions, and run others first:
          # deploy:
          #   description: Ship a build
          #   needs: [build]
          #   confirm: Deploy to {{region}}?
          #   variables:
          #     region: {prompt: "Which region?", choices: [eu, us], default: eu}
          #   command: ./deploy {{region}}
      """;

  private StarterFile() {}

  /** The file's text, with a task that wraps each script that the project has already. */
  public static String of(Project project) {
    List<Task> scripts =
        project.tasksInFileOrder(project.tree().root()).stream()
            .filter(StarterFile::canWrap)
            .toList();
    Set<String> hookNames =
        scripts.stream()
            .flatMap(task -> task.recipe().hookNames().stream())
            .collect(Collectors.toSet());
    StringBuilder text = new StringBuilder(HEADER.formatted(yamlScalar(title(project))));
    text.append(
        scripts.isEmpty()
            ? "    hello: echo Hello\n"
            : "    # These stand in for the scripts that were found. Describe them, change them or remove them.\n");
    for (Task script : scripts) {
      if (!hookNames.contains(script.name())) {
        text.append(wrapperFor(script));
      }
    }
    return text + COMMENTED_EXAMPLE;
  }

  /** A wrapper could not pass on answers, and would hide aliases. */
  private static boolean canWrap(Task task) {
    return task.source() != SourceKind.JOG
        && task.source() != SourceKind.XFILE
        && task.variables().isEmpty()
        && task.metadata().aliases().isEmpty();
  }

  private static String title(Project project) {
    boolean isReservedKey = project.title().matches("options|version|x-.*|\\$schema");
    return isReservedKey ? "tasks" : project.title();
  }

  private static String wrapperFor(Task script) {
    String command =
        "jog -q --from "
            + script.source().key()
            + " -- "
            + PosixQuoting.quoteIfNeeded(script.name())
            + " --";
    return "    %s:\n      description: %s\n      command: %s\n"
        .formatted(yamlScalar(script.name()), yamlScalar(script.summary()), yamlScalar(command));
  }

  /** Quotes the text if need be. A JSON string is valid YAML. */
  private static String yamlScalar(String text) {
    boolean isPlain =
        text.matches("\\p{L}[\\p{L}\\p{N} ._/:=-]*")
            && !text.contains(": ")
            && !text.matches(".*[: ]");
    return isPlain ? text : JsonWriter.compact(text);
  }
}
