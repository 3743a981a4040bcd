package jog.core.source.poe;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import jog.core.data.Node;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.source.python.PoeConfig;
import jog.core.source.python.PythonCommand;
import jog.core.source.python.PythonEnvironment;
import jog.core.source.python.PythonTasks;
import jog.core.source.spi.SourceReader;
import jog.core.task.SourceKind;
import jog.core.task.TaskFile;

/** Reads {@code [tool.poe]}, or a {@code poe_tasks} file. */
public final class PoeReader implements SourceReader {
  @Override
  public SourceKind kind() {
    return SourceKind.POE;
  }

  @Override
  public List<String> fileNames() {
    return PoeConfig.FILE_NAMES;
  }

  @Override
  public List<Path> filesIn(Host host, Path folder, Predicate<String> present) {
    return PoeConfig.defaultFile(host, folder, present).map(List::of).orElse(List.of());
  }

  @Override
  public TaskFile read(Host host, Path file) {
    PoeConfig config = PoeConfig.read(host, file);
    PythonTasks tasks = new PythonTasks(kind(), file);
    config.problems().forEach(tasks::warn);
    if (config.entries().isEmpty() && config.isComplete()) {
      return tasks.toFile();
    }
    PythonCommand poe = poe(host, file);
    boolean itemsAreTasks = !host.readText(file).contains("default_array_item_task_type");
    for (PoeConfig.PoeEntry entry : config.entries()) {
      Node.Field field = entry.field();
      tasks.checkCommand(field);
      tasks.addDeclared(
          field.key(),
          field.location(),
          PythonTasks.metadata(field.value().text("help"), field.key().startsWith("_"))
              .withSection(entry.heading()),
          poe.plus(field.key()),
          PoeDefinition.of(field.value(), itemsAreTasks));
    }
    if (!config.isComplete()) {
      // No task of poe can have a dot in its name.
      tasks.passOtherNames(poe::plus, "list.all", poe.plus("--help"));
    }
    return tasks.toFile();
  }

  private PythonCommand poe(Host host, Path file) {
    Path folder = FilePaths.parent(file);
    PythonEnvironment environment = PythonEnvironment.of(host, folder);
    PythonCommand poe =
        PythonCommand.of(
                environment
                    .managedCommand("poethepoet", "poe")
                    .orElseGet(() -> List.of(environment.virtualEnvironment().program("poe"))))
            .after(environment.setupCommand("poethepoet"));
    return filesIn(host, folder, host.nameLookup(folder)).contains(file)
        ? poe
        : poe.plus("-C", "./" + FilePaths.name(file));
  }
}
