package jog.core.source.nox;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.problem.Location;
import jog.core.source.python.SessionRunner;
import jog.core.source.spi.PrefixedTasks;
import jog.core.task.Delegation;
import jog.core.task.Metadata;
import jog.core.task.Recipe;
import jog.core.task.SourceKind;
import jog.core.task.TaskFile;

/** Turns nox's sessions into tasks: the plain run, each session, and then each of its Pythons. */
final class NoxTasks {
  /** Each of these brings nox with it. */
  private static final List<String> PACKAGES = List.of("nox", "nox-uv", "nox-poetry");

  private static final int MAX_VERSIONED_SESSIONS = 1000;

  private final Path file;
  private final SessionRunner program;
  private final PrefixedTasks tasks;

  private NoxTasks(Host host, Path file) {
    SessionRunner nox = SessionRunner.of(host, FilePaths.parent(file), "nox", PACKAGES);
    this.file = file;
    this.tasks = new PrefixedTasks(SourceKind.NOX, file);
    this.program =
        file.endsWith(NoxReader.FILE_NAME)
            ? nox
            : nox.plus("--noxfile", "./" + FilePaths.name(file));
  }

  static TaskFile read(Host host, Path file) {
    return new NoxTasks(host, file).toFile(NoxfileParser.parse(host.readText(file)));
  }

  private TaskFile toFile(Collection<NoxSession> sessions) {
    Delegation unknown = Delegation.to("nox", "");
    boolean isTaken = sessions.stream().anyMatch(session -> session.name().equals("default"));
    String plainName = isTaken ? "default-sessions" : "default";
    tasks.add(
        plainName,
        Location.of(file),
        Metadata.ofDescription("Run the default sessions"),
        recipe(plainName, unknown, "--"));
    sessions.forEach(session -> add(session.name(), session));
    sessions.stream()
        .flatMap(session -> session.pythons().stream().map(python -> Map.entry(python, session)))
        .limit(MAX_VERSIONED_SESSIONS)
        .forEach(each -> add(each.getValue().name() + "-" + each.getKey(), each.getValue()));
    // Any import, loop or `parametrize` may add sessions.
    tasks.passOtherNames(
        name -> recipe(name, unknown, "-s", name, "--"),
        "list-sessions",
        recipe("list-sessions", unknown, "--list"));
    return tasks.toFile();
  }

  private void add(String name, NoxSession session) {
    Delegation definition =
        new Delegation("nox", "", List.of(), session.requires(), session.body())
            .withSyntax(Delegation.Syntax.CODE);
    tasks.add(
        name,
        new Location(file, session.line(), 0),
        Metadata.ofDescription(session.description()),
        recipe(name, definition, "-s", name, "--"));
  }

  private Recipe recipe(String name, Delegation definition, String... options) {
    return program.plus(options).recipe(tasks.fullName(name), definition);
  }
}
