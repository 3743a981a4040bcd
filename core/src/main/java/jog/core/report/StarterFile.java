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
  private static final String HEAD =
      """
      # This project's tasks. `jog` opens them as a menu, and `jog --check` validates this file.
      %s:
        message: What would you like to do?
        options:
      """;

  private static final String TAIL =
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

  public static String of(Project project) {
    List<Task> found =
        project.tasksInFileOrder(project.tree().root()).stream()
            // A stand-in could not pass on answers, and would hide aliases.
            .filter(
                task ->
                    task.source() != SourceKind.JOG
                        && task.source() != SourceKind.XFILE
                        && task.variables().isEmpty()
                        && task.metadata().aliases().isEmpty())
            .toList();
    Set<String> hooks =
        found.stream()
            .flatMap(task -> task.recipe().hookNames().stream())
            .collect(Collectors.toSet());
    StringBuilder text =
        new StringBuilder(
            HEAD.formatted(
                scalar(
                    project.title().matches("options|version|x-.*|\\$schema")
                        ? "tasks"
                        : project.title())));
    text.append(
        found.isEmpty()
            ? "    hello: echo Hello\n"
            : "    # These stand in for the scripts that were found. Describe them, change them or remove them.\n");
    for (Task task : found.stream().filter(each -> !hooks.contains(each.name())).toList()) {
      text.append("    ")
          .append(scalar(task.name()))
          .append(":\n      description: ")
          .append(scalar(task.summary()))
          .append("\n      command: ")
          .append(
              scalar(
                  "jog -q --from "
                      + task.source().key()
                      + " -- "
                      + PosixQuoting.quoteIfNeeded(task.name())
                      + " --"))
          .append('\n');
    }
    return text + TAIL;
  }

  /** JSON's strings are YAML's too. */
  private static String scalar(String text) {
    return text.matches("\\p{L}[\\p{L}\\p{N} ._/:=-]*")
            && !text.contains(": ")
            && !text.matches(".*[: ]")
        ? text
        : JsonWriter.compact(text);
  }
}
