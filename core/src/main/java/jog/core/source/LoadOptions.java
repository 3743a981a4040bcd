package jog.core.source;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import jog.core.source.nrun.NrunSection;
import jog.core.task.SourceKind;
import jog.core.task.ToolBehavior;

/**
 * Which files and tasks to load: {@code --file}, {@code --from} and {@code --hide}.
 *
 * @param behavior the behaviour of the tool whose command line is being handled
 * @param isForRun whether a task is about to run, as opposed to being listed or previewed
 * @param nrunSections the sections of {@code .nrun.json} that apply to package.json
 */
public record LoadOptions(
    Optional<Path> file,
    Optional<SourceKind> source,
    List<String> hidden,
    ToolBehavior behavior,
    boolean isForRun,
    Set<NrunSection> nrunSections) {

  public static final LoadOptions DEFAULT =
      new LoadOptions(
          Optional.empty(), Optional.empty(), List.of(), ToolBehavior.JOG, false, NrunSection.ALL);

  /** The options for running a task through another tool's command line. */
  public static LoadOptions of(SourceKind source, ToolBehavior behavior) {
    return new LoadOptions(
        Optional.empty(), Optional.of(source), List.of(), behavior, true, Set.of());
  }

  public LoadOptions withFile(Optional<Path> newFile) {
    return new LoadOptions(newFile, source, hidden, behavior, isForRun, nrunSections);
  }

  public LoadOptions withNrunSections(Set<NrunSection> sections) {
    return new LoadOptions(file, source, hidden, behavior, isForRun, sections);
  }

  /** Whether {@code --from} is absent or names this kind. */
  boolean includes(SourceKind kind) {
    return source.isEmpty() || source.get() == kind;
  }

  /**
   * Whether a source's code may run without trust, because the user named that source for a run.
   */
  boolean allowsEvaluation() {
    return source.isPresent() && isForRun;
  }
}
