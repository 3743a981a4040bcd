package jog.app.repl;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.host.SearchPath;
import jog.core.problem.RefusalException;
import jog.core.report.Table;
import jog.core.source.Project;
import jog.core.store.Config;
import jog.core.task.TaskFile;
import jog.core.text.Line;
import jog.core.text.Style;

/** The built-ins that move between projects and folders, and tell what is there. */
final class NavigationBuiltIns {
  static final List<String> LISTS = List.of("projects", "scripts", "files", "aliases", "passthrus");

  private NavigationBuiltIns() {}

  static int use(Session session, String where) {
    session.cd(
        where.equals("-")
            ? session
                .previousProject()
                .orElseThrow(() -> new RefusalException("there is no project to go back to", ""))
            : session.project().config().projectOrFolder(where));
    return 0;
  }

  static int cd(Session session, String where) {
    Project project = session.project();
    Path path = project.host().resolve(where);
    session.cd(
        where.isEmpty()
            ? project.root()
            : where.equals("-")
                ? session.previousFolder().orElse(project.host().directory())
                : where.startsWith("@") && !project.host().isFolder(path)
                    ? project.config().project(where.substring(1))
                    : path);
    return 0;
  }

  static int info(Session session) {
    Project project = session.project();
    Map<String, String> rows = new LinkedHashMap<>();
    rows.put("project", session.projectName());
    rows.put("folder", project.root().toString());
    GitBranch.current(project.host()).ifPresent(branch -> rows.put("branch", branch));
    rows.put(
        "files",
        project.tree().files().stream()
            .map(TaskFile::name)
            .distinct()
            .collect(Collectors.joining(", ")));
    rows.put("tasks", Integer.toString(project.tree().root().listedTasks().size()));
    rows.put("shell", String.join(" ", session.shell().words()));
    session.out().print(Table.of(rows));
    return 0;
  }

  static int list(Session session, List<String> words) {
    Project project = session.project();
    Host host = project.host();
    String what = words.isEmpty() ? "scripts" : words.get(0);
    if (what.equals("scripts")) {
      return TaskBuiltIns.list(session, project.tree().root());
    }
    session
        .out()
        .print(
            switch (what) {
              case "projects" -> Table.ofProjects(project.config(), host);
              case "aliases" -> Table.of(project.config().all(Config.Kind.ALIASES, project.root()));
              case "files" ->
                  host
                      .list(
                          host.startedIn(host.resolve(words.size() > 1 ? words.get(1) : "."))
                              .directory())
                      .stream()
                      .map(
                          file ->
                              host.isFolder(file)
                                  ? Line.of(FilePaths.name(file) + "/", Style.ACCENT)
                                  : Line.of(FilePaths.name(file)))
                      .toList();
              case "passthrus" -> passthrus(project);
              default -> throw BuiltIn.LIST.usageError();
            });
    if (what.equals("passthrus")) {
      session
          .app()
          .console()
          .err()
          .print(Line.of("Every program on PATH is passed through to the shell.", Style.DIM));
    }
    return 0;
  }

  private static List<Line> passthrus(Project project) {
    SearchPath path = SearchPath.of(project.host());
    Map<String, Line> rows = new LinkedHashMap<>();
    project
        .config()
        .legacy()
        .passthrus()
        .forEach(
            (name, passthru) ->
                rows.put(
                    name,
                    Line.of(passthru.description())
                        .add(
                            Stream.concat(Stream.of(name), passthru.alternatives().stream())
                                    .anyMatch(program -> path.find(program).isPresent())
                                ? ""
                                : " (not installed)",
                            Style.ERROR)));
    return Table.of(rows);
  }
}
