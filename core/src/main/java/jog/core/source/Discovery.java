package jog.core.source;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import jog.core.host.Host;
import jog.core.host.Walk;
import jog.core.problem.Location;
import jog.core.problem.Problem;
import jog.core.problem.Refusal;
import jog.core.source.cbf.CbfReader;
import jog.core.source.npm.NpmReader;
import jog.core.task.TaskFile;
import jog.core.task.TaskTree;

/** Finds, for each kind of file, the nearest one from the current folder upward. */
public final class Discovery {
  private final Host host;
  private final List<Reader> readers =
      List.of(CbfReader.personal(), CbfReader.shared(), new NpmReader());

  private Discovery(Host host) {
    this.host = host;
  }

  public static Project load(Host host, Scope scope) {
    Discovery discovery = new Discovery(host);
    Project project =
        scope.file().isPresent() ? discovery.only(scope.file().get()) : discovery.upward(scope);
    return scope.hidden().isEmpty()
        ? project
        : new Project(host, project.root(), project.tree().hiding(scope.hidden()));
  }

  private Project only(Path file) {
    if (host.kind(file) == Host.Kind.ABSENT) {
      throw new Refusal(Location.of(file), "no such file", "");
    }
    String name = Walk.name(file);
    Reader reader =
        readers.stream()
            .filter(each -> each.fileNames().contains(name))
            .findFirst()
            .orElse(CbfReader.shared());
    Path folder = host.realPath(Walk.parent(file));
    return new Project(host, folder, new TaskTree(List.of(read(reader, folder.resolve(name)))));
  }

  private Project upward(Scope scope) {
    List<Reader> waiting = new ArrayList<>(readers);
    List<TaskFile> files = new ArrayList<>();
    Path root = null;
    for (Path folder : Walk.up(host.directory())) {
      for (Reader reader : List.copyOf(waiting)) {
        for (String name : reader.fileNames()) {
          Path file = folder.resolve(name);
          if (host.kind(file) == Host.Kind.ABSENT) {
            continue;
          } else if (host.isPlanted(file)) {
            files.add(planted(reader, file));
            continue;
          }
          waiting.remove(reader);
          root = root == null ? folder : root;
          if (scope.source().orElse(reader.source()) == reader.source()) {
            files.add(read(reader, file));
          }
        }
      }
      if (root != null && host.exists(folder.resolve(".git"))) {
        break;
      }
    }
    return new Project(host, root == null ? host.directory() : root, new TaskTree(files));
  }

  private static TaskFile planted(Reader reader, Path file) {
    Problem remark =
        Problem.warning(
            Location.of(file),
            "skipped: another user owns it, in a folder that anyone can write to",
            "To use it anyway, name it with -f.");
    return TaskFile.unread(reader.source(), file, List.of(remark));
  }

  private TaskFile read(Reader reader, Path file) {
    try {
      return reader.read(host, file);
    } catch (Refusal refusal) {
      return TaskFile.unread(reader.source(), file, refusal.problems());
    }
  }
}
