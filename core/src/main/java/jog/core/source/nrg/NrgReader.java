package jog.core.source.nrg;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import jog.core.data.Node;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.problem.Location;
import jog.core.source.npm.LocalPrograms;
import jog.core.source.spi.SourceReader;
import jog.core.store.LegacyConfig;
import jog.core.task.Metadata;
import jog.core.task.ProcessSpec;
import jog.core.task.Recipe;
import jog.core.task.RecipeContext;
import jog.core.task.RelativePath;
import jog.core.task.SourceKind;
import jog.core.task.Task;
import jog.core.task.TaskCommand;
import jog.core.task.TaskFile;

/** Lists a folder of JavaScript files, each with its {@code // INFO:} line. None is run. */
public final class NrgReader implements SourceReader {
  private static final String INFO = "// INFO:";

  @Override
  public SourceKind kind() {
    return SourceKind.NRG;
  }

  @Override
  public List<String> fileNames() {
    return List.of(".jog/scripts", ".nrg/scripts");
  }

  @Override
  public boolean isPersonalAtHome() {
    return true;
  }

  @Override
  public TaskFile read(Host host, Path folder) {
    List<Task> tasks = new ArrayList<>();
    for (Path file : host.list(folder)) {
      String name = FilePaths.name(file);
      if (name.endsWith(".js") && !name.startsWith(".") && host.isFile(file)) {
        String info =
            host.readText(file)
                .lines()
                .map(String::strip)
                .filter(line -> line.startsWith(INFO))
                .map(line -> line.substring(INFO.length()).strip())
                .collect(Collectors.joining(" "));
        String stem = name.substring(0, name.length() - ".js".length());
        tasks.add(
            new Task(
                stem,
                SourceKind.NRG,
                Location.of(file),
                Metadata.ofDescription(info),
                new JavaScriptRecipe(stem, file)));
      }
    }
    return TaskFile.of(SourceKind.NRG, folder, tasks);
  }

  /**
   * What {@code ~/.nrg.json} adds: a project's {@code scriptpaths}, and one-line {@code scripts}.
   */
  public List<TaskFile> configured(Host host, LegacyConfig legacy, Path project) {
    List<TaskFile> files = new ArrayList<>();
    for (String folder : legacy.nrgProject(project).get("scriptpaths").texts()) {
      files.add(read(host, host.resolve(project, folder)));
    }
    List<Task> tasks = new ArrayList<>();
    for (Node.Field script : legacy.nrg().get("scripts").fields()) {
      script
          .value()
          .text()
          .filter(line -> !line.isBlank())
          .ifPresent(
              line ->
                  tasks.add(
                      new Task(
                          script.key(),
                          SourceKind.NRG,
                          script.location(),
                          Metadata.EMPTY,
                          new OneLine(script.key(), line))));
    }
    if (!tasks.isEmpty()) {
      files.add(TaskFile.of(SourceKind.NRG, legacy.nrg().location().file(), tasks));
    }
    return files;
  }

  private record OneLine(String name, String line) implements Recipe {
    @Override
    public List<String> commandsAsWritten() {
      return List.of(line);
    }

    @Override
    public List<ProcessSpec> processes(RecipeContext context) {
      Host host = context.host();
      return List.of(
          new ProcessSpec(
              name,
              new TaskCommand.Script(context.shell(Optional.empty()), commandsAsWritten()),
              RelativePath.of(host.directory()),
              LocalPrograms.pathVariable(host, host.directory()),
              ProcessSpec.Role.MAIN));
    }
  }

  @Override
  public boolean readsAllFiles() {
    return true;
  }
}
