package jog.app.repl;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import jog.core.problem.RefusalException;
import jog.core.report.Table;
import jog.core.source.Project;
import jog.core.task.TaskFile;

/** The built-ins that change or describe the current project and folder. */
final class NavigationBuiltIns {
  private NavigationBuiltIns() {}

  static int use(Session session, String target) {
    ProjectNavigator navigator = session.navigator();
    Path folder =
        target.equals("-")
            ? navigator
                .folderInPreviousProject()
                .orElseThrow(() -> new RefusalException(new ReplProblem.NoPreviousProject()))
            : session.project().config().projectOrFolder(target);
    navigator.changeFolder(folder);
    return 0;
  }

  static int cd(Session session, String target) {
    session.navigator().changeFolder(resolveFolder(session, target));
    return 0;
  }

  private static Path resolveFolder(Session session, String target) {
    Project project = session.project();
    if (target.isEmpty()) {
      return project.root();
    } else if (target.equals("-")) {
      return session.navigator().previousFolder().orElse(project.host().directory());
    }
    Path path = project.host().resolve(target);
    // A real folder, such as node_modules/@types, takes precedence over a project's name.
    boolean namesProject = target.startsWith("@") && !project.host().isFolder(path);
    return namesProject ? project.config().project(target.substring(1)) : path;
  }

  static int pwd(Session session) {
    session.println(session.host().directory().toString());
    return 0;
  }

  static int info(Session session) {
    Project project = session.project();
    Map<String, String> rows = new LinkedHashMap<>();
    rows.put("project", session.navigator().projectName());
    rows.put("folder", project.root().toString());
    GitBranch.current(project.host()).ifPresent(branch -> rows.put("branch", branch));
    rows.put(
        "files",
        project.tree().complete().files().stream()
            .map(TaskFile::name)
            .distinct()
            .collect(Collectors.joining(", ")));
    rows.put("tasks", Integer.toString(project.tree().complete().root().listedTasks().size()));
    rows.put("shell", String.join(" ", session.shell().words()));
    session.out().print(Table.of(rows));
    return 0;
  }
}
