package jog.app.repl;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.host.SearchPath;
import jog.core.report.Table;
import jog.core.source.Project;
import jog.core.store.LegacyConfig;
import jog.core.text.Line;
import jog.core.text.Printer;
import jog.core.text.Style;

/** The {@code list} built-in. */
final class ListBuiltIn {
  static final List<String> SUBJECTS =
      List.of("projects", "scripts", "files", "aliases", "passthrus");

  private ListBuiltIn() {}

  static int run(Session session, List<String> arguments) {
    Project project = session.project();
    Printer out = session.out();
    switch (arguments.isEmpty() ? "scripts" : arguments.get(0)) {
      case "scripts" -> TaskBuiltIns.printTasks(session, "");
      case "projects" -> out.print(Table.ofProjects(project.config(), project.host()));
      case "aliases" -> out.print(Table.of(AliasBuiltIns.aliasesOf(project)));
      case "files" -> printFiles(session, arguments.size() > 1 ? arguments.get(1) : ".");
      case "passthrus" -> printPassthrus(session);
      default -> throw BuiltIn.LIST.usageError();
    }
    return 0;
  }

  private static void printFiles(Session session, String folder) {
    Host host = session.host();
    List<Line> lines = new ArrayList<>();
    for (Path file : host.list(host.startedIn(host.resolve(folder)).directory())) {
      String name = FilePaths.name(file);
      lines.add(host.isFolder(file) ? Line.of(name + "/", Style.ACCENT) : Line.of(name));
    }
    session.out().print(lines);
  }

  private static void printPassthrus(Session session) {
    SearchPath path = SearchPath.of(session.host());
    Map<String, Line> rows = new LinkedHashMap<>();
    for (LegacyConfig.Passthru passthru :
        session.project().config().legacy().passthrus().values()) {
      boolean installed =
          Stream.concat(Stream.of(passthru.command()), passthru.alternatives().stream())
              .anyMatch(program -> path.find(program).isPresent());
      rows.put(
          passthru.command(),
          Line.of(passthru.description()).add(installed ? "" : " (not installed)", Style.ERROR));
    }
    session.out().print(Table.of(rows));
    session
        .err()
        .print(Line.of("Every program on PATH is passed through to the shell.", Style.DIM));
  }
}
