package jog.core.source;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import jog.core.source.nrun.NrunSection;
import jog.core.task.SourceKind;
import jog.core.task.ToolBehavior;

/**
 * Which files and tasks a call is about: {@code --file}, {@code --from} and {@code --hide}.
 *
 * @param behavior that of the tool whose command line this is
 * @param running whether a task is named to be run, and not only looked at
 * @param nrunSections the sections of {@code .nrun.json} that apply to package.json
 */
public record LoadOptions(
    Optional<Path> file,
    Optional<SourceKind> source,
    List<String> hidden,
    ToolBehavior behavior,
    boolean running,
    Set<NrunSection> nrunSections) {

  public static final LoadOptions DEFAULT =
      new LoadOptions(
          Optional.empty(), Optional.empty(), List.of(), ToolBehavior.JOG, false, NrunSection.ALL);

  /** For another tool's command line. */
  public static LoadOptions of(SourceKind source, ToolBehavior behavior) {
    return new LoadOptions(
        Optional.empty(), Optional.of(source), List.of(), behavior, true, Set.of());
  }

  public LoadOptions withFile(Optional<Path> only) {
    return new LoadOptions(only, source, hidden, behavior, running, nrunSections);
  }

  public LoadOptions withNrunSections(Set<NrunSection> sections) {
    return new LoadOptions(file, source, hidden, behavior, running, sections);
  }

  /** Whether the user has asked for this source by name, and so for its code to run. */
  boolean allowsEvaluation() {
    return source.isPresent() && running;
  }
}
