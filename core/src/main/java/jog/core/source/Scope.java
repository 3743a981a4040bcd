package jog.core.source;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import jog.core.task.Source;

/**
 * Which files and tasks a call is about: {@code --file}, {@code --from} and {@code --hide}.
 *
 * @param tool the tool whose command line this is; empty for jog's own
 * @param running whether a task is named to be run, and not only looked at
 * @param nrun the sections of {@code .nrun.json} that apply to package.json
 */
public record Scope(
    Optional<Path> file,
    Optional<Source> source,
    List<String> hidden,
    String tool,
    boolean running,
    Set<String> nrun) {
  public static final Set<String> ALL_OF_NRUN = Set.of("path", "env", "package.json");
  public static final Scope ALL =
      new Scope(Optional.empty(), Optional.empty(), List.of(), "", false, ALL_OF_NRUN);

  /** For another tool's command line. */
  public static Scope of(Source source, String tool) {
    return new Scope(Optional.empty(), Optional.of(source), List.of(), tool, true, Set.of());
  }

  public Scope withFile(Optional<Path> only) {
    return new Scope(only, source, hidden, tool, running, nrun);
  }

  public Scope withNrun(Set<String> sections) {
    return new Scope(file, source, hidden, tool, running, sections);
  }

  /** Whether the user has asked for this source by name, and so for its code to run. */
  boolean consents() {
    return source.isPresent() && running;
  }
}
