package jog.app.dialect;

import java.util.List;
import java.util.function.Supplier;
import jog.core.problem.RefusalException;

/** The tools that jog can stand in for. */
public final class Dialects {
  /** A supplier, so that only the class of the dialect in use is loaded. */
  private record Tool(String name, Supplier<Dialect> dialect) {}

  /** The launcher, {@code bin/jog}, must know the same names. */
  private static final List<Tool> TOOLS =
      List.of(
          new Tool("cbf", CbfDialect::new),
          new Tool("nrun", NrunDialect::new),
          new Tool("nrg", NrgDialect::new),
          new Tool("nps", NpsDialect::current),
          new Tool("p-s", NpsDialect::legacy),
          new Tool("package-scripts", NpsDialect::legacy),
          new Tool("pqr", PqrDialect::new),
          new Tool("npm", NpmDialect::new),
          new Tool("pnpm", PnpmDialect::new),
          new Tool("x", XDialect::new),
          new Tool("xf", XfDialect::new),
          new Tool("ache", AcheDialect::new),
          new Tool("b-script", BuildScriptDialect::new),
          new Tool("by-node-env", ByNodeEnvDialect::new),
          new Tool("run-if-env", RunIfEnvDialect::new),
          new Tool("with-env", WithEnvDialect::new),
          new Tool("envtree", EnvtreeDialect::new),
          new Tool("nextenv", NextenvDialect::new));

  private Dialects() {}

  /** Returns a tool's dialect, or refuses if the name is unknown. */
  public static Dialect named(String name) {
    return find(name).dialect().get();
  }

  /** Returns the names, or refuses if there is none or one is unknown. */
  public static List<String> requireKnown(List<String> names) {
    if (names.isEmpty()) {
      throw new RefusalException(new DialectProblem.NoToolsToLink(toolNames()));
    }
    names.forEach(Dialects::find);
    return names;
  }

  static List<String> toolNames() {
    return TOOLS.stream().map(Tool::name).toList();
  }

  private static Tool find(String name) {
    for (Tool tool : TOOLS) {
      if (tool.name().equals(name)) {
        return tool;
      }
    }
    throw new RefusalException(new DialectProblem.UnknownTool(name, toolNames()));
  }
}
