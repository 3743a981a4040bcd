package jog.app.repl.js;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import jog.app.repl.Interpreter;
import jog.app.repl.Session;
import jog.core.host.Host;
import jog.core.problem.RefusalException;
import jog.core.shell.PosixQuoting;
import jog.core.shell.ShellLine;
import jog.core.source.Project;
import jog.core.source.nrg.JavaScriptRecipe;
import jog.core.store.Config;
import jog.core.store.LegacyConfig;
import jog.core.task.NameResolver;
import jog.core.task.Recipe;
import jog.core.task.Task;
import jog.core.task.TaskNode;
import org.mozilla.javascript.Undefined;

/** The functions that run commands and steer the session, with the results that nrg gives. */
final class SessionFunctions {
  /** The failures that nrg lets pass. */
  private static final Map<String, List<String>> ALLOWED =
      Map.of("git", List.of("1", "128"), "grep", List.of("1"));

  private final Globals globals;
  private final Interpreter interpreter;
  private final Session session;
  private final JavaScriptRunner engine;

  SessionFunctions(Globals globals, Interpreter interpreter, JavaScriptRunner engine) {
    this.globals = globals;
    this.interpreter = interpreter;
    this.session = interpreter.session();
    this.engine = engine;
  }

  void define() {
    globals.put("silent", false);
    describeProjects();
    globals.function("run include", this::run);
    globals.function(
        "call",
        arguments -> {
          int status = line(PosixQuoting.joinWords(arguments.texts(0)));
          return Arrays.asList(status == 0 ? null : "exit status " + status, status);
        });
    globals.function("runcmd", arguments -> checked(arguments.text(0)));
    globals.function(
        "runcmdstr",
        arguments ->
            List.of(new String(session.captured(() -> checked(arguments.text(0))), UTF_8), 1));
    globals.procedure(
        "use",
        arguments -> move(() -> session.project().config().projectOrFolder(arguments.text(0))));
    globals.procedure("cd", arguments -> move(() -> session.host().resolve(arguments.text(0))));
    globals.function("cwd pwd", arguments -> session.host().directory().toString());
    globals.function(
        "get",
        arguments ->
            arguments.text(0).equals("lastErrorCode")
                ? Integer.valueOf(session.status())
                : session.variables().getOrDefault(arguments.text(0), ""));
    globals.procedure(
        "set", arguments -> session.set(arguments.text(0), Optional.of(arguments.text(1)), false));
    globals.procedure(
        "unset", arguments -> session.set(arguments.text(0), Optional.empty(), false));
    globals.procedure(
        "exit",
        arguments -> {
          throw new JavaScriptRunner.Exit(arguments.number(0, 0) & 255);
        });
    globals.procedure(
        "sleep",
        arguments -> {
          session.cancellation().await(arguments.number(0, 100));
          engine.checkSignal();
        });
  }

  /** Includes a script of that name; anything else is a line, whose status is returned. */
  private Object run(Globals.Arguments arguments) {
    Optional<Recipe> recipe =
        NameResolver.withoutPrefixes(session.project().tree())
            .findExact(arguments.text(0).replaceFirst("\\.js$", ""))
            .flatMap(TaskNode::task)
            .map(Task::recipe);
    if (recipe.isPresent() && recipe.get() instanceof JavaScriptRecipe script) {
      int status =
          interpreter.inside(
              script.file(),
              () -> engine.evaluate(globals, script.file(), arguments.texts(1), false));
      return status == 0 ? Undefined.instance : status;
    }
    return line(new PosixQuoting().appendArguments(arguments.text(0), arguments.texts(1)));
  }

  private int line(String text) {
    int status = interpreter.line(text);
    engine.checkSignal();
    return status;
  }

  private int checked(String text) {
    int status = line(text);
    String program = ShellLine.firstWord(text.strip());
    LegacyConfig.Passthru passthru = session.project().config().legacy().passthrus().get(program);
    if (session.isOver()) {
      return 2;
    } else if (status != 0
        && !(passthru == null
                ? ALLOWED.getOrDefault(program, List.of())
                : passthru.allowedStatuses())
            .contains(Integer.toString(status))) {
      throw new RefusalException("`" + program + "` ended with status " + status, "");
    }
    return 1;
  }

  /** As in nrg, a place that is not there is passed over; {@code cwd()} tells. */
  private void move(Supplier<Path> folder) {
    try {
      session.cd(folder.get());
    } catch (RefusalException refusal) {
      session.app().printRefusal(refusal, session.host());
    }
    describeProjects();
  }

  private void describeProjects() {
    Project project = session.project();
    Map<String, Object> projects = new LinkedHashMap<>();
    project.config().projects().forEach((key, folder) -> projects.put(key, described(key, folder)));
    globals.put("projects", projects);
    globals.put("activeProject", described(session.projectName(), project.root()));
    globals.put("activePath", project.host().directory().toString());
    globals.put("config", Map.of("Projects", projects, "Variables", session.variables()));
  }

  private Map<String, Object> described(String key, Path folder) {
    Host host = session.host();
    Config config = session.project().config();
    Path real = host.realPath(folder);
    return Map.of(
        "Key",
        key,
        "Name",
        config.legacy().nrgProject(real).get("name").text().orElse(key),
        "Path",
        folder.toString(),
        "IsGit",
        host.isRepositoryRoot(folder),
        "Variables",
        config.all(Config.Kind.VARIABLES, real));
  }
}
