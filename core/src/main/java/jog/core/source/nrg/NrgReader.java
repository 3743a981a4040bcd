package jog.core.source.nrg;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import jog.core.data.Node;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.problem.Location;
import jog.core.source.spi.SourceReader;
import jog.core.store.LegacyConfig;
import jog.core.task.Metadata;
import jog.core.task.Recipe;
import jog.core.task.SourceKind;
import jog.core.task.Task;
import jog.core.task.TaskFile;

/** Lists a folder of scripts for jog's JavaScript engine, without running any. */
public final class NrgReader implements SourceReader {
  private static final String EXTENSION = ".js";
  private static final String DESCRIPTION_MARKER = "INFO:";

  @Override
  public SourceKind kind() {
    return SourceKind.NRG;
  }

  @Override
  public List<String> fileNames() {
    return List.of(".jog/scripts", ".nrg/scripts");
  }

  @Override
  public boolean readsAllFiles() {
    return true;
  }

  @Override
  public boolean isPersonalAtHome() {
    return true;
  }

  @Override
  public TaskFile read(Host host, Path folder) {
    List<Task> tasks = new ArrayList<>();
    for (Path file : host.list(folder)) {
      String fileName = FilePaths.name(file);
      if (fileName.endsWith(EXTENSION) && !fileName.startsWith(".") && host.isFile(file)) {
        String name = fileName.substring(0, fileName.length() - EXTENSION.length());
        tasks.add(
            new Task(
                name,
                SourceKind.NRG,
                Location.of(file),
                Metadata.ofDescription(description(host.readText(file))),
                new JavaScriptRecipe(name, file)));
      }
    }
    return TaskFile.of(SourceKind.NRG, folder, tasks);
  }

  private static String description(String source) {
    return source
        .lines()
        .map(String::strip)
        .filter(line -> line.startsWith("//"))
        .map(line -> line.substring("//".length()).strip())
        .filter(line -> line.startsWith(DESCRIPTION_MARKER))
        .map(line -> line.substring(DESCRIPTION_MARKER.length()).strip())
        .collect(Collectors.joining(" "));
  }

  /** Reads what {@code ~/.nrg.json} adds: a project's {@code scriptpaths}, and {@code scripts}. */
  public List<TaskFile> readConfigured(Host host, LegacyConfig legacy, Path project) {
    List<TaskFile> files = new ArrayList<>();
    for (String folder : legacy.nrgProject(project).get("scriptpaths").texts()) {
      files.add(read(host, host.resolve(project, folder)));
    }
    List<Task> shellTasks = shellTasks(legacy.nrg().get("scripts"));
    if (!shellTasks.isEmpty()) {
      files.add(TaskFile.of(SourceKind.NRG, legacy.nrg().location().file(), shellTasks));
    }
    return files;
  }

  private static List<Task> shellTasks(Node scripts) {
    List<Task> tasks = new ArrayList<>();
    for (Node.Field script : scripts.fields()) {
      String command = script.value().text().orElse("");
      if (!command.isBlank()) {
        Recipe recipe = new NrgShellRecipe(script.key(), command);
        tasks.add(
            new Task(script.key(), SourceKind.NRG, script.location(), Metadata.EMPTY, recipe));
      }
    }
    return tasks;
  }
}
