package jog.core.api;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import jog.core.env.EnvFiles;
import jog.core.env.EnvRoot;
import jog.core.env.LoadedEnv;
import jog.core.host.Host;
import jog.core.host.Installation;
import jog.core.host.Os;

/** The values of a {@code .env} cascade. Loading changes nothing in this process. */
public final class Env {
  private final Map<String, String> values;
  private final List<Path> files;
  private final Path root;

  private Env(Map<String, String> values, List<Path> files, Path root) {
    this.values = Collections.unmodifiableMap(values);
    this.files = files;
    this.root = root;
  }

  /** Starts to describe the cascade from the workspace's root down to a folder. */
  public static Loader from(Path folder) {
    return new Loader(folder.toAbsolutePath().normalize());
  }

  /** The variables that the files name. Where the environment has one too, its value is here. */
  public Map<String, String> values() {
    return values;
  }

  /** The files that were read, the lowest first. */
  public List<Path> files() {
    return files;
  }

  /** The highest folder that was looked in. */
  public Path root() {
    return root;
  }

  /** Gives the values to a process that is about to start. */
  public ProcessBuilder applyTo(ProcessBuilder process) {
    process.environment().putAll(values);
    return process;
  }

  /** What to load. */
  public static final class Loader {
    private final Path folder;
    private Map<String, String> environment = System.getenv();
    private Optional<String> mode = Optional.empty();
    private List<String> names = List.of();
    private String prefix = "";

    private Loader(Path folder) {
      this.folder = folder;
    }

    /**
     * By default {@code NODE_ENV}, else {@code NODE_ENV} in {@code .env}, else {@code development}.
     */
    public Loader mode(String name) {
      mode = Optional.of(name);
      return this;
    }

    /** Keeps only the variables whose names start like this. */
    public Loader prefix(String start) {
      prefix = start;
      return this;
    }

    /** Reads these files of the root, where they exist, in place of the cascade. Later wins. */
    public Loader files(List<String> inRoot) {
      names = List.copyOf(inRoot);
      return this;
    }

    /** The variables that outrank the files; by default this process's. */
    public Loader environment(Map<String, String> variables) {
      environment = Map.copyOf(variables);
      return this;
    }

    /** Throws a {@link JogException} if a file cannot be read. */
    public Env load() {
      Host host = new Host(folder, environment, Os.current(), Installation.LIBRARY);
      return JogException.translating(
          host,
          () -> {
            EnvFiles files = new EnvFiles(host);
            Path root = EnvRoot.find(host, folder, folder).folder();
            LoadedEnv loaded =
                files.load(
                    names.isEmpty()
                        ? files.cascade(
                            root, folder, mode.orElseGet(() -> files.mode(root, folder)))
                        : files.existing(root, root, names),
                    Map.of());
            Map<String, String> values = loaded.byName();
            values.replaceAll(
                (name, value) -> Objects.requireNonNullElse(files.inherited(name), value));
            values.keySet().removeIf(name -> !name.startsWith(prefix));
            return new Env(values, List.copyOf(loaded.files()), root);
          });
    }
  }
}
