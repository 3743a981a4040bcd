package jog.app.dialect;

import java.io.IOError;
import java.util.ArrayList;
import java.util.List;
import jog.app.cli.Jog;
import jog.core.host.Host;
import jog.core.problem.RefusalException;
import jog.core.problem.Suggestions;
import jog.core.run.Desk;

/** Picks whose command line this is, and lets no failure out as a stack trace. */
public final class Dialects {
  /** {@code bin/jog} knows these names too. */
  static final List<String> TOOLS =
      List.of(
          "cbf",
          "nrun",
          "nrg",
          "nps",
          "p-s",
          "package-scripts",
          "pqr",
          "npm",
          "x",
          "xf",
          "ache",
          "b-script",
          "by-node-env",
          "run-if-env",
          "with-env",
          "envtree",
          "nextenv");

  private Dialects() {}

  /** Returns the exit status. */
  public static int run(List<String> typed, Host host, Desk desk) {
    List<String> words = new ArrayList<>(typed);
    if (!words.isEmpty()
        && (words.get(0).startsWith("--as=") || words.get(0).startsWith("--link="))) {
      words.addAll(0, List.of(words.remove(0).split("=", 2)));
    }
    String first = words.size() > 1 ? words.get(0) : "";
    try {
      if (first.equals("--link")) {
        return Links.make(host.resolve(words.get(1)), words.subList(2, words.size()), host, desk);
      }
      return first.equals("--as")
          ? standIn(
              named(words.get(1)),
              words.subList(2, words.size()),
              new DialectContext(words.get(1), host, desk))
          : Jog.run(words, List.of(), host, desk, RefusalException.STATUS);
    } catch (RefusalException refusal) {
      return desk.refuse(refusal, host);
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError | IOError failure) {
      RefusalException refusal =
          new RefusalException(
              "jog failed: " + failure, "This is a fault in jog. JOG_DEBUG=1 shows where.");
      refusal.initCause(failure);
      return desk.refuse(refusal, host);
    }
  }

  private static int standIn(Dialect dialect, List<String> words, DialectContext context) {
    try {
      return dialect.run(words, context);
    } catch (RefusalException refusal) {
      context.desk().refuse(refusal, context.host());
      return DialectContext.FAILED;
    }
  }

  static Dialect named(String tool) {
    return switch (tool) {
      case "cbf" -> new CbfDialect();
      case "nrun" -> new NrunDialect();
      case "nrg" -> SmallRunners::nrg;
      case "nps", "p-s", "package-scripts" -> new NpsDialect();
      case "pqr" -> SmallRunners::pqr;
      case "npm" -> new NpmDialect();
      case "x", "xf" -> SmallRunners::launcher;
      case "ache" -> SmallRunners::ache;
      case "b-script" -> SmallRunners::buildScript;
      case "by-node-env" -> EnvSwitches::byNodeEnv;
      case "run-if-env" -> EnvSwitches::runIfEnv;
      case "with-env" -> EnvLoaders::withEnv;
      case "envtree" -> EnvLoaders::envtree;
      case "nextenv" -> EnvLoaders::nextenv;
      default ->
          throw new RefusalException(
              "jog cannot stand in for `" + tool + "`",
              Suggestions.hint(tool, TOOLS, "It knows " + String.join(", ", TOOLS) + "."));
    };
  }
}
