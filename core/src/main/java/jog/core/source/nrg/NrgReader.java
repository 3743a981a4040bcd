package jog.core.source.nrg;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import jog.core.data.Node;
import jog.core.host.Host;
import jog.core.host.Walk;
import jog.core.problem.Location;
import jog.core.source.Reader;
import jog.core.source.npm.LocalPrograms;
import jog.core.store.OlderTools;
import jog.core.task.About;
import jog.core.task.Call;
import jog.core.task.Circumstances;
import jog.core.task.Command;
import jog.core.task.Folder;
import jog.core.task.Recipe;
import jog.core.task.Source;
import jog.core.task.Task;
import jog.core.task.TaskFile;

/** Lists a folder of JavaScript files, each with its {@code // INFO:} line. None is run. */
public final class NrgReader implements Reader {
  private static final String INFO = "// INFO:";

  @Override
  public Source source() {
    return Source.NRG;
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
      String name = Walk.name(file);
      if (name.endsWith(".js") && !name.startsWith(".") && host.isFile(file)) {
        String info =
            host.read(file)
                .lines()
                .map(String::strip)
                .filter(line -> line.startsWith(INFO))
                .map(line -> line.substring(INFO.length()).strip())
                .collect(Collectors.joining(" "));
        String stem = name.substring(0, name.length() - ".js".length());
        tasks.add(
            new Task(
                stem,
                Source.NRG,
                Location.of(file),
                About.described(info),
                new JavaScriptFile(stem, file)));
      }
    }
    return TaskFile.of(Source.NRG, folder, tasks);
  }

  /**
   * What {@code ~/.nrg.json} adds: a project's {@code scriptpaths}, and one-line {@code scripts}.
   */
  public List<TaskFile> configured(Host host, OlderTools older, Path project) {
    List<TaskFile> files = new ArrayList<>();
    for (String folder : older.nrgProject(project).get("scriptpaths").texts()) {
      files.add(read(host, host.resolve(project, folder)));
    }
    List<Task> tasks = new ArrayList<>();
    for (Node.Field script : older.nrg().get("scripts").fields()) {
      script
          .value()
          .text()
          .filter(line -> !line.isBlank())
          .ifPresent(
              line ->
                  tasks.add(
                      new Task(
                          script.key(),
                          Source.NRG,
                          script.at(),
                          About.NOTHING,
                          new OneLine(script.key(), line))));
    }
    if (!tasks.isEmpty()) {
      files.add(TaskFile.of(Source.NRG, older.nrg().at().file(), tasks));
    }
    return files;
  }

  private record OneLine(String name, String line) implements Recipe {
    @Override
    public List<String> written() {
      return List.of(line);
    }

    @Override
    public List<Call> calls(Circumstances circumstances) {
      Host host = circumstances.host();
      return List.of(
          new Call(
              name,
              new Command.Script(circumstances.shell(Optional.empty()), written()),
              Folder.of(host.directory()),
              LocalPrograms.installed(host, host.directory()),
              Call.Role.MAIN));
    }
  }

  @Override
  public boolean readsAll() {
    return true;
  }
}
