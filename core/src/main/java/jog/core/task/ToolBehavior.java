package jog.core.task;

/**
 * How a tool that jog emulates differs from jog. A dialect chooses one, so that nothing else has to
 * know tools by name.
 *
 * @param usesStore whether the {@code dotenv} setting and the REPL's variables apply, and the run
 *     is recorded for {@code --again}
 * @param runsInCallersFolder whether tasks of JavaScript sources run where jog was called, rather
 *     than in their file's folder
 * @param emulatesNpm whether package.json scripts get npm's variables, settings and hook rules
 */
public record ToolBehavior(
    boolean usesStore,
    boolean runsInCallersFolder,
    boolean emulatesNpm,
    CatchAllFiles catchAllFiles) {
  /** jog's own behaviour. */
  public static final ToolBehavior JOG = new ToolBehavior(true, false, true, CatchAllFiles.ALL);

  /** What all emulated tools have in common. */
  public static final ToolBehavior OTHER_TOOL =
      new ToolBehavior(false, true, true, CatchAllFiles.ALL);

  /** Which files may hold the task that gets every unknown name. */
  public enum CatchAllFiles {
    /** {@code xfile}, {@code ngsfile}, and those that the user's rules for xf name. */
    ALL,
    /** Only {@code xfile}. */
    XFILE_ONLY,
    /** Only those that xf's rules name, its built-in rules included. */
    XF_RULES_ONLY
  }

  public ToolBehavior withoutNpmEmulation() {
    return new ToolBehavior(usesStore, runsInCallersFolder, false, catchAllFiles);
  }

  public ToolBehavior withCatchAllFiles(CatchAllFiles files) {
    return new ToolBehavior(usesStore, runsInCallersFolder, emulatesNpm, files);
  }
}
