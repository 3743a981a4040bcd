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

  /** Returns a loader for the cascade from the workspace's root down to a folder. */
  public static Loader from(Path folder) {
    return new Loader(folder.toAbsolutePath().normalize());
  }

  /** The variables that the files define. A value in the environment takes precedence. */
  public Map<String, String> values() {
    return values;
  }

  /** The files that were read, in order of rising precedence. */
  public List<Path> files() {
    return files;
  }

  /** The topmost folder that was searched. */
  public Path root() {
    return root;
  }

  /** Adds the values to a process builder's environment, and returns the builder. */
  public ProcessBuilder applyTo(ProcessBuilder process) {
    process.environment().putAll(values);
    return process;
  }

  /** Chooses the files and variables to load. */
  public static final class Loader {
    private final Path folder;
    private Map<String, String> environment = System.getenv();
    private Optional<String> mode = Optional.empty();
    private List<String> fileNames = List.of();
    private String prefix = "";

    private Loader(Path folder) {
      this.folder = folder;
    }

    /**
     * Sets the mode. The default is {@code NODE_ENV}, else {@code NODE_ENV} in {@code .env}, else
     * {@code development}.
     */
    public Loader mode(String name) {
      mode = Optional.of(name);
      return this;
    }

    /** Loads only the variables whose names start with this text. */
    public Loader prefix(String text) {
      prefix = text;
      return this;
    }

    /**
     * Reads these files in the root instead of the cascade. Later ones take precedence, and missing
     * ones are skipped.
     */
    public Loader files(List<String> names) {
      fileNames = List.copyOf(names);
      return this;
    }

    /** Sets the variables that take precedence over the files; by default this process's. */
    public Loader environment(Map<String, String> variables) {
      environment = Map.copyOf(variables);
      return this;
    }

    /** Reads the files. Throws a {@link JogException} if a file cannot be read. */
    public Env load() {
      Host host = new Host(folder, environment, Os.current(), Installation.LIBRARY);
      return JogException.wrapRefusals(host, () -> read(host));
    }

    private Env read(Host host) {
      EnvFiles files = new EnvFiles(host);
      Path root = EnvRoot.find(host, folder, folder).folder();
      List<Path> paths =
          fileNames.isEmpty()
              ? files.cascade(root, folder, mode.orElseGet(() -> files.mode(root, folder)))
              : files.findExisting(root, root, fileNames);
      LoadedEnv loaded = files.load(paths, Map.of());
      Map<String, String> values = loaded.byName();
      values.replaceAll((name, value) -> Objects.requireNonNullElse(files.inherited(name), value));
      values.keySet().removeIf(name -> !name.startsWith(prefix));
      return new Env(values, List.copyOf(loaded.files()), root);
    }
  }
}
