package jog.core.source;

/** Which files and tasks a call is about: {@code --file}, {@code --from} and {@code --hide}. */
public record Scope(Optional<Path> file, Optional<Source> source, List<String> hidden) {
  public static final Scope ALL = new Scope(Optional.empty(), Optional.empty(), List.of());

  public static Scope of(Source source) {
    return new Scope(Optional.empty(), Optional.of(source), List.of());
  }
}
