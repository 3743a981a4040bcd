package jog.core.source;

/** Reads one kind of file. A new source is one of these, listed in {@link Discovery}. */
public interface Reader {
  Source source();

  /** The paths that it looks for in a folder. Where several are there, the first outranks. */
  List<String> fileNames();

  /** Runs none of the project's code. Throws a {@link Refusal} if the file cannot be used. */
  TaskFile read(Host host, Path file);
}
