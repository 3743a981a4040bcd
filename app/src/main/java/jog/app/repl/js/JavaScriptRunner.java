package jog.app.repl.js;

import java.nio.file.Path;
import java.util.List;
import jog.app.repl.Interpreter;
import jog.app.repl.Session;
import jog.core.problem.Location;
import jog.core.problem.RefusalException;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.ContextFactory;
import org.mozilla.javascript.EvaluatorException;
import org.mozilla.javascript.RhinoException;
import org.mozilla.javascript.Script;
import org.mozilla.javascript.ScriptableObject;

/** Runs one script, with those that it includes. Scripts cannot reach Java. */
public final class JavaScriptRunner {
  private static final int INSTRUCTIONS_BETWEEN_CHECKS = 10_000;
  private static final int DEEPEST_STACK = 5_000;

  /** Ends the script. It is an Error so that no {@code catch} in the script can stop it. */
  static final class Exit extends Error {
    final int status;

    Exit(int status) {
      super(null, null, false, false);
      this.status = status;
    }
  }

  private final Interpreter interpreter;
  private final Session session;

  public JavaScriptRunner(Interpreter interpreter) {
    this.interpreter = interpreter;
    this.session = interpreter.session();
  }

  /** Returns the status: that of {@code exit(n)} or of a top-level {@code return}. */
  public int run(Path file, List<String> arguments) {
    try (Context context = new Interruptible().enterContext()) {
      Globals globals = new Globals(context, context.initSafeStandardObjects());
      TextFunctions.define(globals, session);
      FileFunctions.define(globals, session);
      new SessionFunctions(globals, interpreter, this).define();
      return evaluate(globals, file, arguments, true);
    } catch (Exit exit) {
      return exit.status;
    } catch (RhinoException e) {
      Location at =
          new Location(
              e.sourceName() == null ? file : Path.of(e.sourceName()),
              Math.max(0, e.lineNumber()),
              0);
      session.app().printRefusal(new RefusalException(at, e.details(), ""), session.host());
      return 1;
    }
  }

  /**
   * @param printsResult whether the value of the last expression is shown, as nrg does
   */
  int evaluate(Globals globals, Path file, List<String> arguments, boolean printsResult) {
    Context context = globals.context();
    ScriptableObject scope = globals.scope();
    String source = session.host().readText(file).replaceFirst("^#!", "//");
    globals.put("arguments", arguments);
    Script script;
    try {
      script = context.compileString(source, file.toString(), 1, null);
    } catch (EvaluatorException e) {
      // A top-level `return` needs a function around it. Any other mistake shows again.
      Object returned =
          context.evaluateString(
              scope,
              "(function (arguments) {" + source + "\n})(arguments)",
              file.toString(),
              1,
              null);
      return returned instanceof Number status
          ? status.intValue() & 255
          : returned instanceof Boolean ok && !ok ? 1 : 0;
    }
    Object result = script.exec(context, scope, scope);
    if (printsResult
        && result instanceof CharSequence text
        && !text.isEmpty()
        && !Context.toBoolean(ScriptableObject.getProperty(scope, "silent"))) {
      session.out().write(text + "\n");
    }
    return 0;
  }

  void checkSignal() {
    session
        .cancellation()
        .signal()
        .ifPresent(
            signal -> {
              throw new Exit(signal.status());
            });
  }

  private final class Interruptible extends ContextFactory {
    @Override
    protected Context makeContext() {
      Context context = super.makeContext();
      context.setLanguageVersion(Context.VERSION_ES6);
      context.setInterpretedMode(true);
      context.setInstructionObserverThreshold(INSTRUCTIONS_BETWEEN_CHECKS);
      context.setMaximumInterpreterStackDepth(DEEPEST_STACK);
      context.setClassShutter(name -> false);
      return context;
    }

    @Override
    protected void observeInstructionCount(Context context, int instructions) {
      checkSignal();
    }
  }
}
