package jog.core.source;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import jog.core.task.Source;

/** Which files and tasks a call is about: {@code --file}, {@code --from} and {@code --hide}. */
public record Scope(Optional<Path> file, Optional<Source> source, List<String> hidden) {
  public static final Scope ALL = new Scope(Optional.empty(), Optional.empty(), List.of());

  public static Scope of(Source source) {
    return new Scope(Optional.empty(), Optional.of(source), List.of());
  }
}
