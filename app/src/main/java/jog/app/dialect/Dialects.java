package jog.app.dialect;

import java.util.List;
import jog.core.problem.RefusalException;
import jog.core.problem.Suggestions;

/** The tools that jog can stand in for. */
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

  /** Returns the tools, or refuses if there is none or one is unknown. */
  public static List<String> requireKnown(List<String> tools) {
    if (tools.isEmpty()) {
      throw new RefusalException(
          "`--link` takes a folder, then tools", "It knows " + String.join(", ", TOOLS) + ".");
    }
    tools.forEach(Dialects::named);
    return tools;
  }

  public static Dialect named(String tool) {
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
