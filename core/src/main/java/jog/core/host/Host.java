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
import jog.core.problem.CommonProblem;
import jog.core.problem.Limits;
import jog.core.problem.Location;
import jog.core.problem.RefusalException;
import org.jspecify.annotations.Nullable;

/**
 * The machine as jog sees it from one folder. Everything that planning learns comes through here.
 */
public final class Host {
  /** What stands at a path, links followed. */
  public enum FileKind {
    ABSENT,
    FILE,
    FOLDER,
    DANGLING_LINK,
    OTHER
  }

  private final Path directory;
  private final Path startDirectory;
  private final Map<String, String> environment;
  private final Os os;
  private final Installation installation;
  private final AccessLog accessLog;
  private final Memo memo;

  public Host(Path directory, Map<String, String> environment, Os os, Installation installation) {
    this(directory, directory, environment, os, installation, AccessLog.DISABLED, new Memo());
  }

  private Host(
      Path directory,
      Path startDirectory,
      Map<String, String> environment,
      Os os,
      Installation installation,
      AccessLog accessLog,
      Memo memo) {
    this.accessLog = accessLog;
    this.memo = memo;
    this.directory = directory;
    this.startDirectory = startDirectory;
    Map<String, String> copy =
        os == Os.WINDOWS ? new TreeMap<>(String.CASE_INSENSITIVE_ORDER) : new HashMap<>();
    copy.putAll(environment);
    this.environment = Collections.unmodifiableMap(copy);
    this.os = os;
    this.installation = installation;
  }

  /** The same host, which from now on notes all that it, or one made from it, is asked. */
  public Host withAccessLog() {
    return new Host(
        directory,
        startDirectory,
        environment,
        os,
        installation,
        new AccessLog(environment),
        new Memo());
  }

  /** The same host, with nothing remembered. */
  public Host withEmptyMemo() {
    return new Host(
        directory, startDirectory, environment, os, installation, accessLog, new Memo());
  }

  public Memo memo() {
    return memo;
  }

  public AccessLog accessLog() {
    return accessLog;
  }

  /** As if started in another folder. */
  public Host startedIn(Path folder) {
    if (!isFolder(folder)) {
      throw new RefusalException("there is no folder " + folder, "");
    }
    Path real = realPath(folder);
    return new Host(real, real, environment, os, installation, accessLog, memo);
  }

  /** At work in another folder, for a user who stays in this one. */
  public Host workingIn(Path folder) {
    return new Host(
        memo.computeIfAbsent("the real " + folder, () -> startedIn(folder).directory),
        startDirectory,
        environment,
        os,
        installation,
        accessLog,
        memo);
  }

  /** The folder that the user is in. */
  public Path startDirectory() {
    return startDirectory;
  }

  /** As if started with these variables too. */
  public Host withEnv(Map<String, String> variables) {
    Map<String, String> all = new LinkedHashMap<>(environment);
    all.putAll(variables);
    return new Host(directory, startDirectory, all, os, installation, accessLog, memo);
  }

  public Host withoutEnv(Collection<String> variables) {
    Map<String, String> rest = new LinkedHashMap<>(environment);
    rest.keySet().removeAll(variables);
    return new Host(directory, startDirectory, rest, os, installation, accessLog, memo);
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
    accessLog.markUncacheable();
    return environment;
  }

  public @Nullable String env(String name) {
    accessLog.variable(name);
    return environment.get(name);
  }

  /** Whether a variable is set and not empty. Its value, which may be a secret, is not noted. */
  public boolean hasNonEmptyEnv(String name) {
    accessLog.presence(name);
    return !environment.getOrDefault(name, "").isEmpty();
  }

  /** A variable that is set and not empty. */
  public Optional<String> nonEmptyEnv(String name) {
    String value = env(name);
    return value == null || value.isEmpty() ? Optional.empty() : Optional.of(value);
  }

  public Optional<Path> home() {
    String home =
        nonEmptyEnv(os == Os.WINDOWS ? "USERPROFILE" : "HOME")
            .orElse(System.getProperty("user.home", ""));
    return Optional.of(Path.of(home)).filter(Path::isAbsolute);
  }

  /** A path as a person writes it: from the base, or from home after {@code ~}. */
  public Path resolve(Path base, String written) {
    try {
      return base.resolve(expandHome(written)).normalize();
    } catch (InvalidPathException e) {
      throw new RefusalException("`" + written + "` is not a path", "");
    }
  }

  public Path resolve(String written) {
    return resolve(directory, written);
  }

  public String expandHome(String written) {
    if (!written.equals("~") && !written.startsWith("~/")) {
      return written;
    }
    return home().orElseThrow(() -> new RefusalException("`~` has no meaning here", "Set HOME."))
        + written.substring(1);
  }

  /** The shortest clear way to write a path for someone in this folder. */
  public String displayPath(Path path) {
    return DisplayPath.of(path, startDirectory, this::home);
  }

  public FileKind fileKind(Path path) {
    FileKind kind = look(path);
    accessLog.kind(path, kind);
    return kind;
  }

  private static FileKind look(Path path) {
    File file = path.toFile();
    if (file.exists()) {
      return file.isFile() ? FileKind.FILE : file.isDirectory() ? FileKind.FOLDER : FileKind.OTHER;
    }
    return Files.isSymbolicLink(path) ? FileKind.DANGLING_LINK : FileKind.ABSENT;
  }

  public boolean exists(Path path) {
    return target(path) != FileKind.ABSENT;
  }

  /** Tells no broken link from nothing, which spares the exception that Java uses to find one. */
  private FileKind target(Path path) {
    if (!path.toFile().exists()) {
      accessLog.kind(path, FileKind.ABSENT);
      return FileKind.ABSENT;
    }
    return fileKind(path);
  }

  public boolean isFile(Path path) {
    return target(path) == FileKind.FILE;
  }

  public boolean isFolder(Path path) {
    return target(path) == FileKind.FOLDER;
  }

  public boolean isExecutable(Path path) {
    boolean program = path.toFile().isFile() && (os == Os.WINDOWS || path.toFile().canExecute());
    accessLog.program(path, program);
    return program;
  }

  public Path realPath(Path path) {
    try {
      Path real = path.toRealPath();
      accessLog.realPath(path, real);
      return real;
    } catch (IOException e) {
      accessLog.kind(path, look(path));
      return path.toAbsolutePath().normalize();
    }
  }

  public String readText(Path file) {
    String text = TextDecoder.decode(readBytes(file));
    if (text.length() > Limits.MAX_LINES
        && text.chars().filter(c -> c == '\n').count() > Limits.MAX_LINES) {
      throw new RefusalException(
          Location.of(file), "the file has more than " + Limits.MAX_LINES + " lines", "Split it.");
    }
    int conflict = text.startsWith("<<<<<<< ") ? 0 : text.indexOf("\n<<<<<<< ");
    if (conflict >= 0 && text.indexOf("\n>>>>>>> ", conflict) > 0) {
      throw new RefusalException(
          new Location(file, (int) text.substring(0, conflict + 2).lines().count(), 1),
          "a merge conflict starts here",
          "Resolve it, and remove the markers.");
    }
    return text;
  }

  public byte[] readBytes(Path file) {
    Location at = Location.of(file);
    switch (fileKind(file)) {
      case FOLDER ->
          throw new RefusalException(at, "this is a folder, not a file", "Rename or remove it.");
      case DANGLING_LINK ->
          throw new RefusalException(
              at, "this link points to nothing", "Restore its target, or remove it.");
      case ABSENT -> throw new RefusalException(at, "no such file", "");
      case FILE, OTHER -> {}
    }
    accessLog.content(file);
    try {
      byte[] bytes = readUpToLimit(file.toFile());
      if (bytes.length > Limits.MAX_FILE_BYTES) {
        throw new RefusalException(
            at, "the file is larger than " + (Limits.MAX_FILE_BYTES >> 20) + " MB", "Split it.");
      }
      return bytes;
    } catch (IOException e) {
      accessLog.markUncacheable();
      throw RefusalException.ofIo(CommonProblem.IoAction.READ, file, e);
    }
  }

  /** Up to one byte past the limit. java.io needs no native library that is not loaded already. */
  public static byte[] readUpToLimit(File file) throws IOException {
    try (InputStream in = new BufferedInputStream(new FileInputStream(file))) {
      return in.readNBytes(Limits.MAX_FILE_BYTES + 1);
    }
  }

  /** What a folder holds, by name; nothing if it cannot be read. */
  public List<Path> list(Path folder) {
    accessLog.content(folder);
    String[] names = folder.toFile().list();
    if (fileKind(folder) != FileKind.FOLDER || names == null) {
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
  public boolean isForeignInSharedFolder(Path file) {
    // A shell cannot see a folder's mode, but it can see that a file is the user's own.
    accessLog.owned(file);
    return FileOwnership.isForeignInSharedFolder(file, os);
  }

  /** Whether the folder is the root of a git repository or work tree. */
  public boolean isRepositoryRoot(Path folder) {
    return exists(folder.resolve(".git"));
  }

  /** Notes a file as if it had been read. */
  public void recordTimestamp(Path file) {
    accessLog.content(file);
  }

  /**
   * Tells which names a folder has. For many names, one listing is far cheaper than a look at each.
   */
  public Predicate<String> nameLookup(Path folder) {
    String[] listed = folder.toFile().list();
    Set<String> names = listed == null ? null : new HashSet<>(Arrays.asList(listed));
    return name -> {
      String first = name.indexOf('/') < 0 ? name : name.substring(0, name.indexOf('/'));
      if (names == null || names.contains(first)) {
        return fileKind(folder.resolve(name)) != FileKind.ABSENT;
      } else if (accessLog.isCacheable()) {
        accessLog.kind(folder.resolve(first), FileKind.ABSENT);
      }
      return false;
    };
  }
}
