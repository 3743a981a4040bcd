package jog.core.task;

/**
 * How a tool that jog emulates differs from jog. A dialect chooses one, so that nothing else has to
 * know tools by name.
 *
 * @param usesStore whether the {@code dotenv} setting and the REPL's variables apply, and the run
 *     is recorded for {@code --again} in jog's own words
 * @param runsInCallersFolder whether tasks of JavaScript sources run where jog was called, rather
 *     than in their file's folder
 */
public record ToolBehavior(
    boolean usesStore,
    boolean runsInCallersFolder,
    PackageScripts packageScripts,
    CatchAllFiles catchAllFiles) {
  /** jog's own behaviour. */
  public static final ToolBehavior JOG =
      new ToolBehavior(true, false, PackageScripts.AS_PROJECT_DOES, CatchAllFiles.ALL);

  /** What all emulated tools have in common. */
  public static final ToolBehavior OTHER_TOOL =
      new ToolBehavior(false, true, PackageScripts.AS_PROJECT_DOES, CatchAllFiles.ALL);

  /** Whose variables, settings and hook rules package.json scripts get. */
  public enum PackageScripts {
    /** Those of the project's own package manager. */
    AS_PROJECT_DOES,
    /** pnpm's, in any project. */
    AS_PNPM,
    /** No package manager's: the shell runs the script with the local programs on PATH. */
    PLAIN
  }

  /** Which files may hold the task that gets every unknown name. */
  public enum CatchAllFiles {
    /** {@code xfile}, {@code ngsfile}, and those that the user's rules for xf name. */
    ALL,
    /** Only {@code xfile}. */
    XFILE_ONLY,
    /** Only those that xf's rules name, its built-in rules included. */
    XF_RULES_ONLY
  }

  public ToolBehavior withPackageScripts(PackageScripts rules) {
    return new ToolBehavior(usesStore, runsInCallersFolder, rules, catchAllFiles);
  }

  public ToolBehavior withCatchAllFiles(CatchAllFiles files) {
    return new ToolBehavior(usesStore, runsInCallersFolder, packageScripts, files);
  }
}
