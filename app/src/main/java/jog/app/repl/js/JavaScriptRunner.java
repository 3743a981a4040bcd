package jog.app.repl.js;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import jog.core.problem.Location;
import jog.core.problem.RefusalException;
import jog.core.report.ProblemText;
import run.endive.wasm.WasmEngineException;

/** Runs scripts, and the scripts that they include. Scripts have no access to Java. */
public final class JavaScriptRunner {
  private final ScriptSession session;
  private final ZoneId zone;

  /** The innermost comes first. */
  private final Deque<Path> runningScripts = new ArrayDeque<>();

  public JavaScriptRunner(ScriptSession session) {
    this(session, ZoneId.systemDefault());
  }

  JavaScriptRunner(ScriptSession session, ZoneId zone) {
    this.session = session;
    this.zone = zone;
  }

  /**
   * Runs a script in a new global scope. Refuses a script that this runner is already running.
   *
   * @return the status from {@code exit(n)} or a top-level {@code return}; 1 after an error
   */
  public int run(Path file, List<String> arguments) {
    int depth = runningScripts.size();
    try {
      GlobalScope.Script script = enter(file, arguments);
      EngineThread thread = new EngineThread(session.cancellation());
      GlobalScope globals = newScope(script);
      thread.run(() -> evaluate(file, globals, thread));
      return 0;
    } catch (ScriptExit exit) {
      return exit.status();
    } finally {
      while (runningScripts.size() > depth) {
        runningScripts.pop();
      }
    }
  }

  /** Reads a script, which counts as running until the prelude leaves it. */
  GlobalScope.Script enter(Path file, List<String> arguments) {
    if (runningScripts.contains(file)) {
      throw new RefusalException(Location.of(file), new JavaScriptProblem.RecursiveScript());
    }
    String source = session.host().readText(file).replaceFirst("^#!", "//");
    runningScripts.push(file);
    return new GlobalScope.Script(file, source, arguments);
  }

  /** The innermost comes first. */
  List<Path> runningScripts() {
    return List.copyOf(runningScripts);
  }

  private GlobalScope newScope(GlobalScope.Script main) {
    GlobalScope globals = new GlobalScope();
    globals.put("silent", false);
    globals.defineFunction(
        "#main", arguments -> List.of(main.file().toString(), main.source(), main.arguments()));
    globals.defineProcedure("#leave", arguments -> runningScripts.pop());
    globals.defineProcedure(
        "#result", arguments -> session.console().out().write(arguments.text(0) + "\n"));
    new TerminalFunctions(session).defineIn(globals);
    TextFunctions.defineIn(globals);
    JwtFunctions.defineIn(globals);
    new FileFunctions(session).defineIn(globals);
    new SessionFunctions(session).defineIn(globals);
    new CommandFunctions(session, this).defineIn(globals);
    return globals;
  }

  private void evaluate(Path file, GlobalScope globals, EngineThread thread) {
    QuickJs engine = new QuickJs(request -> thread.uninterrupted(() -> globals.answer(request)));
    globals.defineProcedure(
        "#fail",
        arguments -> {
          Path source = arguments.has(1) ? Path.of(arguments.text(1)) : file;
          throw fail(new Location(source, arguments.intOr(2, 0), 0), arguments.text(0), engine);
        });
    LocaleFunctions locale = new LocaleFunctions(zone);
    locale.defineIn(globals);
    globals.defineFunction(
        "#localTime", arguments -> locale.isUtc() ? null : read("local-time.js"));
    try {
      engine.runModule(read("prelude.js"));
      engine.runModule("globalThis['#finish']()");
    } catch (WasmEngineException crash) {
      ScriptExit.throwIfCancelled(session.cancellation());
      throw fail(Location.of(file), "the JavaScript engine stopped: " + crash.getMessage(), engine);
    }
  }

  private ScriptExit fail(Location location, String details, QuickJs engine) {
    JavaScriptProblem problem =
        engine.isMemoryFull() || details.equals("InternalError: out of memory")
            ? new JavaScriptProblem.OutOfMemory(QuickJs.MAX_MEMORY_MEGABYTES)
            : new JavaScriptProblem.UncaughtError(details);
    ProblemText.print(
        new RefusalException(location, problem), session.host(), session.console().err());
    return new ScriptExit(1);
  }

  private static String read(String resource) {
    try (InputStream in = JavaScriptRunner.class.getResourceAsStream(resource)) {
      return new String(Objects.requireNonNull(in).readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
