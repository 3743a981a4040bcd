package jog.core.host;

import java.io.BufferedInputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import jog.core.problem.Limits;
import jog.core.problem.Location;
import jog.core.problem.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * The machine as jog sees it from one folder. Everything that planning learns comes through here.
 */
public final class Host {
  /** What stands at a path, links followed. */
  public enum Kind {
    ABSENT,
    FILE,
    FOLDER,
    DANGLING_LINK,
    OTHER
  }

  private final Path directory;
  private final Path started;
  private final Map<String, String> environment;
  private final Os os;
  private final Installation installation;
  private final Notes notes;
  private final Memo memo;

  public Host(Path directory, Map<String, String> environment, Os os, Installation installation) {
    this(directory, directory, environment, os, installation, Notes.NONE, new Memo());
  }

  private Host(
      Path directory,
      Path started,
      Map<String, String> environment,
      Os os,
      Installation installation,
      Notes notes,
      Memo memo) {
    this.notes = notes;
    this.memo = memo;
    this.directory = directory;
    this.started = started;
    Map<String, String> copy =
        os == Os.WINDOWS ? new TreeMap<>(String.CASE_INSENSITIVE_ORDER) : new HashMap<>();
    copy.putAll(environment);
    this.environment = Collections.unmodifiableMap(copy);
    this.os = os;
    this.installation = installation;
  }

  /** The same host, which from now on notes all that it, or one made from it, is asked. */
  public Host noting() {
    return new Host(
        directory, started, environment, os, installation, new Notes(environment), new Memo());
  }

  /** The same host, with nothing remembered. */
  public Host afresh() {
    return new Host(directory, started, environment, os, installation, notes, new Memo());
  }

  public Memo memo() {
    return memo;
  }

  public Notes notes() {
    return notes;
  }

  /** As if started in another folder. */
  public Host in(Path folder) {
    if (!isFolder(folder)) {
      throw new Refusal("there is no folder " + folder, "");
    }
    Path real = realPath(folder);
    return new Host(real, real, environment, os, installation, notes, memo);
  }

  /** At work in another folder, for a user who stays in this one. */
  public Host visiting(Path folder) {
    return new Host(
        memo.of("the real " + folder, () -> in(folder).directory),
        started,
        environment,
        os,
        installation,
        notes,
        memo);
  }

  /** The folder that the user is in. */
  public Path started() {
    return started;
  }

  /** As if started with these variables too. */
  public Host with(Map<String, String> variables) {
    Map<String, String> all = new LinkedHashMap<>(environment);
    all.putAll(variables);
    return new Host(directory, started, all, os, installation, notes, memo);
  }

  public Host without(Collection<String> variables) {
    Map<String, String> rest = new LinkedHashMap<>(environment);
    rest.keySet().removeAll(variables);
    return new Host(directory, started, rest, os, installation, notes, memo);
  }

  public Path directory() {
    return directory;
  }

  public Os os() {
    return os;
  }

  public Installation installation() {
    return installation;
  }

  /** What a child inherits. Planning asks for variables by name instead. */
  public Map<String, String> environment() {
    notes.spoil();
    return environment;
  }

  public @Nullable String variable(String name) {
    notes.variable(name);
    return environment.get(name);
  }

  /** Whether a variable is set and not empty. Its value, which may be a secret, is not noted. */
  public boolean isFilled(String name) {
    notes.presence(name);
    return !environment.getOrDefault(name, "").isEmpty();
  }

  /** A variable that is set and not empty. */
  public Optional<String> filled(String name) {
    String value = variable(name);
    return value == null || value.isEmpty() ? Optional.empty() : Optional.of(value);
  }

  public Optional<Path> home() {
    String home =
        filled(os == Os.WINDOWS ? "USERPROFILE" : "HOME")
            .orElse(System.getProperty("user.home", ""));
    return Optional.of(Path.of(home)).filter(Path::isAbsolute);
  }

  /** A path as a person writes it: from the base, or from home after {@code ~}. */
  public Path resolve(Path base, String written) {
    try {
      return base.resolve(expandHome(written)).normalize();
    } catch (InvalidPathException e) {
      throw new Refusal("`" + written + "` is not a path", "");
    }
  }

  public Path resolve(String written) {
    return resolve(directory, written);
  }

  public String expandHome(String written) {
    if (!written.equals("~") && !written.startsWith("~/")) {
      return written;
    }
    return home().orElseThrow(() -> new Refusal("`~` has no meaning here", "Set HOME."))
        + written.substring(1);
  }

  /** The shortest clear way to write a path for someone in this folder. */
  public String shown(Path path) {
    return ShortPath.of(path, started, this::home);
  }

  public Kind kind(Path path) {
    Kind kind = look(path);
    notes.kind(path, kind);
    return kind;
  }

  private static Kind look(Path path) {
    File file = path.toFile();
    if (file.exists()) {
      return file.isFile() ? Kind.FILE : file.isDirectory() ? Kind.FOLDER : Kind.OTHER;
    }
    return Files.isSymbolicLink(path) ? Kind.DANGLING_LINK : Kind.ABSENT;
  }

  public boolean exists(Path path) {
    return target(path) != Kind.ABSENT;
  }

  /** Tells no broken link from nothing, which spares the exception that Java uses to find one. */
  private Kind target(Path path) {
    if (!path.toFile().exists()) {
      notes.kind(path, Kind.ABSENT);
      return Kind.ABSENT;
    }
    return kind(path);
  }

  public boolean isFile(Path path) {
    return target(path) == Kind.FILE;
  }

  public boolean isFolder(Path path) {
    return target(path) == Kind.FOLDER;
  }

  public boolean isProgram(Path path) {
    boolean program = path.toFile().isFile() && (os == Os.WINDOWS || path.toFile().canExecute());
    notes.program(path, program);
    return program;
  }

  public Path realPath(Path path) {
    try {
      Path real = path.toRealPath();
      notes.realPath(path, real);
      return real;
    } catch (IOException e) {
      notes.kind(path, look(path));
      return path.toAbsolutePath().normalize();
    }
  }

  public String read(Path file) {
    String text = Decoding.text(bytes(file));
    if (text.length() > Limits.LINES
        && text.chars().filter(c -> c == '\n').count() > Limits.LINES) {
      throw new Refusal(
          Location.of(file), "the file has more than " + Limits.LINES + " lines", "Split it.");
    }
    int conflict = text.startsWith("<<<<<<< ") ? 0 : text.indexOf("\n<<<<<<< ");
    if (conflict >= 0 && text.indexOf("\n>>>>>>> ", conflict) > 0) {
      throw new Refusal(
          new Location(file, (int) text.substring(0, conflict + 2).lines().count(), 1),
          "a merge conflict starts here",
          "Resolve it, and remove the markers.");
    }
    return text;
  }

  public byte[] bytes(Path file) {
    Location at = Location.of(file);
    switch (kind(file)) {
      case FOLDER -> throw new Refusal(at, "this is a folder, not a file", "Rename or remove it.");
      case DANGLING_LINK ->
          throw new Refusal(at, "this link points to nothing", "Restore its target, or remove it.");
      case ABSENT -> throw new Refusal(at, "no such file", "");
      case FILE, OTHER -> {}
    }
    notes.content(file);
    try {
      byte[] bytes = read(file.toFile());
      if (bytes.length > Limits.FILE_BYTES) {
        throw new Refusal(
            at, "the file is larger than " + (Limits.FILE_BYTES >> 20) + " MB", "Split it.");
      }
      return bytes;
    } catch (IOException e) {
      notes.spoil();
      throw Refusal.of("read it", file, e);
    }
  }

  /** Up to one byte past the limit. java.io needs no native library that is not loaded already. */
  public static byte[] read(File file) throws IOException {
    try (InputStream in = new BufferedInputStream(new FileInputStream(file))) {
      return in.readNBytes(Limits.FILE_BYTES + 1);
    }
  }

  /** What a folder holds, by name; nothing if it cannot be read. */
  public List<Path> list(Path folder) {
    notes.content(folder);
    String[] names = folder.toFile().list();
    if (kind(folder) != Kind.FOLDER || names == null) {
      return List.of();
    }
    Arrays.sort(names);
    List<Path> paths = new ArrayList<>();
    for (String name : names) {
      paths.add(folder.resolve(name));
    }
    return paths;
  }

  /** Whether another user could have put this file here, as in {@code /tmp}. */
  public boolean isPlanted(Path file) {
    // A shell cannot see a folder's mode, but it can see that a file is the user's own.
    notes.owned(file);
    return Ownership.isPlanted(file, os);
  }

  /** Notes a file as if it had been read. */
  public void noteTime(Path file) {
    notes.content(file);
  }

  /**
   * Tells which names a folder has. For many names, one listing is far cheaper than a look at each.
   */
  public Predicate<String> namesIn(Path folder) {
    String[] listed = folder.toFile().list();
    Set<String> names = listed == null ? null : new HashSet<>(Arrays.asList(listed));
    return name -> {
      String first = name.indexOf('/') < 0 ? name : name.substring(0, name.indexOf('/'));
      if (names == null || names.contains(first)) {
        return kind(folder.resolve(name)) != Kind.ABSENT;
      } else if (notes.isSound()) {
        notes.kind(folder.resolve(first), Kind.ABSENT);
      }
      return false;
    };
  }
}
