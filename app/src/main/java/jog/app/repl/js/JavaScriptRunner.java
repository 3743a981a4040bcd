package jog.app.repl.js;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import jog.core.problem.Location;
import jog.core.problem.RefusalException;
import jog.core.report.ProblemText;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.ContextFactory;
import org.mozilla.javascript.EvaluatorException;
import org.mozilla.javascript.RhinoException;
import org.mozilla.javascript.Script;
import org.mozilla.javascript.ScriptableObject;

/** Runs scripts, and the scripts that they include. Scripts have no access to Java. */
public final class JavaScriptRunner {
  private static final int INSTRUCTIONS_BETWEEN_SIGNAL_CHECKS = 10_000;
  private static final int MAX_STACK_DEPTH = 5_000;

  private final ScriptSession session;
  private final Set<Path> runningScripts = new HashSet<>();

  public JavaScriptRunner(ScriptSession session) {
    this.session = session;
  }

  /**
   * Runs a script in a new global scope. Refuses a script that this runner is already running.
   *
   * @return the status from {@code exit(n)} or a top-level {@code return}; 1 after an error
   */
  public int run(Path file, List<String> arguments) {
    return withoutRecursion(file, () -> runInNewScope(file, arguments));
  }

  /** Runs a script in its caller's scope, and returns its status. */
  int include(GlobalScope globals, Path file, List<String> arguments) {
    return withoutRecursion(file, () -> evaluate(globals, file, arguments, result -> {}));
  }

  private int withoutRecursion(Path file, IntSupplier script) {
    if (!runningScripts.add(file)) {
      throw new RefusalException(Location.of(file), new JavaScriptProblem.RecursiveScript());
    }
    try {
      return script.getAsInt();
    } finally {
      runningScripts.remove(file);
    }
  }

  private int runInNewScope(Path file, List<String> arguments) {
    try (Context context = new SandboxFactory().enterContext()) {
      GlobalScope globals = new GlobalScope(context, context.initSafeStandardObjects());
      globals.put("silent", false);
      new TerminalFunctions(session).defineIn(globals);
      TextFunctions.defineIn(globals);
      JwtFunctions.defineIn(globals);
      new FileFunctions(session).defineIn(globals);
      new SessionFunctions(session).defineIn(globals);
      new CommandFunctions(session, this).defineIn(globals);
      return evaluate(globals, file, arguments, result -> printResult(globals, result));
    } catch (ScriptExit exit) {
      return exit.status();
    } catch (RhinoException error) {
      Path source = error.sourceName() == null ? file : Path.of(error.sourceName());
      RefusalException refusal =
          new RefusalException(
              new Location(source, Math.max(0, error.lineNumber()), 0),
              new JavaScriptProblem.UncaughtError(error.details()));
      ProblemText.print(refusal, session.host(), session.console().err());
      return 1;
    }
  }

  /**
   * Evaluates a file, and returns its status.
   *
   * @param onResult gets the value of the last expression, unless the script uses {@code return}
   */
  private int evaluate(
      GlobalScope globals, Path file, List<String> arguments, Consumer<Object> onResult) {
    Context context = globals.context();
    String source = session.host().readText(file).replaceFirst("^#!", "//");
    globals.put("arguments", arguments);
    Script script;
    try {
      script = context.compileString(source, file.toString(), 1, null);
    } catch (EvaluatorException syntaxError) {
      // A top-level `return` needs a function around it. Any other syntax error is thrown again.
      String wrapped = "(function (arguments) {" + source + "\n})(arguments)";
      return toStatus(context.evaluateString(globals.scope(), wrapped, file.toString(), 1, null));
    }
    onResult.accept(script.exec(context, globals.scope(), globals.scope()));
    return 0;
  }

  private static int toStatus(Object returned) {
    if (returned instanceof Number status) {
      return status.intValue() & 0xFF;
    }
    return returned instanceof Boolean succeeded && !succeeded ? 1 : 0;
  }

  /** As in nrg, a string that ends the script is printed. */
  private void printResult(GlobalScope globals, Object result) {
    if (result instanceof CharSequence text
        && !text.isEmpty()
        && !Context.toBoolean(ScriptableObject.getProperty(globals.scope(), "silent"))) {
      session.console().out().write(text + "\n");
    }
  }

  /** Creates contexts that see no Java class, and that a signal can interrupt. */
  private final class SandboxFactory extends ContextFactory {
    @Override
    protected Context makeContext() {
      Context context = super.makeContext();
      context.setLanguageVersion(Context.VERSION_ES6);
      context.setInterpretedMode(true);
      context.setInstructionObserverThreshold(INSTRUCTIONS_BETWEEN_SIGNAL_CHECKS);
      context.setMaximumInterpreterStackDepth(MAX_STACK_DEPTH);
      context.setClassShutter(className -> false);
      return context;
    }

    @Override
    protected void observeInstructionCount(Context context, int instructions) {
      ScriptExit.throwIfCancelled(session.cancellation());
    }
  }
}
