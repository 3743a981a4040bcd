package jog.core.host;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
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
import java.util.TreeSet;
import java.util.function.Predicate;
import jog.core.problem.Limits;
import jog.core.problem.Problem;
import jog.core.problem.RefusalException;
import org.jspecify.annotations.Nullable;

/**
 * The file system and the environment, seen from a working directory. Planning reads both only
 * through this class, so that the {@link AccessLog} lists everything that a plan depends on.
 */
public final class Host {
  /** What is at a path, after following links. */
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
    this(
        directory,
        directory,
        copyOf(environment, os),
        os,
        installation,
        AccessLog.disabled(),
        new Memo());
  }

  private static Map<String, String> copyOf(Map<String, String> environment, Os os) {
    Map<String, String> copy =
        os == Os.WINDOWS ? new TreeMap<>(String.CASE_INSENSITIVE_ORDER) : new HashMap<>();
    copy.putAll(environment);
    return Collections.unmodifiableMap(copy);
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
    this.environment = environment;
    this.os = os;
    this.installation = installation;
  }

  /** Returns a copy that records its lookups, and those of hosts derived from it, in a new log. */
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

  /** Returns a copy that has no memoized results, for reading a project again. */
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

  /** Returns a copy that behaves as if jog had been started in another folder. */
  public Host startedIn(Path folder) {
    if (!isFolder(folder)) {
      throw new RefusalException(new HostProblem.NoSuchFolder(folder));
    }
    Path real = realPath(folder);
    return new Host(real, real, environment, os, installation, accessLog, memo);
  }

  /** Returns a copy with another working directory and the same {@link #startDirectory}. */
  public Host workingIn(Path folder) {
    return new Host(
        memo.computeIfAbsent("real folder " + folder, () -> startedIn(folder).directory),
        startDirectory,
        environment,
        os,
        installation,
        accessLog,
        memo);
  }

  /** The folder that the user is in, to which paths in messages are relative. */
  public Path startDirectory() {
    return startDirectory;
  }

  /** Returns a copy with these variables added or replaced. */
  public Host withEnv(Map<String, String> variables) {
    Map<String, String> all = new LinkedHashMap<>(environment);
    all.putAll(variables);
    return new Host(directory, startDirectory, copyOf(all, os), os, installation, accessLog, memo);
  }

  public Host withoutEnv(Collection<String> variables) {
    Map<String, String> rest = new LinkedHashMap<>(environment);
    rest.keySet().removeAll(variables);
    return new Host(directory, startDirectory, copyOf(rest, os), os, installation, accessLog, memo);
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

  /**
   * All variables, for a child process. This makes the plan uncacheable, so planning uses {@link
   * #env} instead.
   */
  public Map<String, String> environment() {
    accessLog.markUncacheable();
    return environment;
  }

  public @Nullable String env(String name) {
    accessLog.recordVariable(name);
    return environment.get(name);
  }

  /** Whether a variable is set and not empty. Its value, which may be a secret, is not recorded. */
  public boolean hasNonEmptyEnv(String name) {
    accessLog.recordPresence(name);
    return !environment.getOrDefault(name, "").isEmpty();
  }

  /** The value of a variable, if it is set and not empty. */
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

  /** Resolves a path from the user against the base, or against the home after {@code ~}. */
  public Path resolve(Path base, String path) {
    try {
      return base.resolve(expandHome(path)).normalize();
    } catch (InvalidPathException e) {
      throw new RefusalException(new HostProblem.InvalidPath(path));
    }
  }

  public Path resolve(String path) {
    return resolve(directory, path);
  }

  public String expandHome(String path) {
    if (!path.equals("~") && !path.startsWith("~/")) {
      return path;
    }
    Path home = home().orElseThrow(() -> new RefusalException(new HostProblem.NoHomeForTilde()));
    return home + path.substring(1);
  }

  /** Formats a path for a message, as briefly as is clear from the start directory. */
  public String displayPath(Path path) {
    return DisplayPath.of(path, startDirectory, this::home);
  }

  public FileKind fileKind(Path path) {
    FileKind kind = readKind(path);
    accessLog.recordKind(path, kind);
    return kind;
  }

  private static FileKind readKind(Path path) {
    FileKind kind = readTargetKind(path);
    return kind == FileKind.ABSENT && Files.isSymbolicLink(path) ? FileKind.DANGLING_LINK : kind;
  }

  private static FileKind readTargetKind(Path path) {
    File file = path.toFile();
    if (!file.exists()) {
      return FileKind.ABSENT;
    } else if (file.isFile()) {
      return FileKind.FILE;
    }
    return file.isDirectory() ? FileKind.FOLDER : FileKind.OTHER;
  }

  public boolean exists(Path path) {
    return targetKind(path) != FileKind.ABSENT;
  }

  /**
   * Like {@link #fileKind}, but a dangling link counts as absent. That is faster, because the JDK
   * throws an exception internally when it looks for a link at a missing path.
   */
  private FileKind targetKind(Path path) {
    FileKind kind = readTargetKind(path);
    accessLog.recordKind(path, kind);
    return kind;
  }

  public boolean isFile(Path path) {
    return targetKind(path) == FileKind.FILE;
  }

  public boolean isFolder(Path path) {
    return targetKind(path) == FileKind.FOLDER;
  }

  public boolean isExecutable(Path path) {
    boolean executable = path.toFile().isFile() && (os == Os.WINDOWS || path.toFile().canExecute());
    accessLog.recordExecutable(path, executable);
    return executable;
  }

  public Path realPath(Path path) {
    try {
      Path real = path.toRealPath();
      accessLog.recordRealPath(path, real);
      return real;
    } catch (IOException e) {
      accessLog.recordKind(path, readKind(path));
      return path.toAbsolutePath().normalize();
    }
  }

  /** Reads and decodes a file. Refuses one that is too large or has a merge conflict. */
  public String readText(Path file) {
    return FileContents.toText(file, readBytes(file), memo);
  }

  /** A warning, if {@link #readText} had to guess the encoding when it last read this file. */
  public Optional<Problem> encodingWarning(Path file) {
    return FileContents.encodingWarning(file, memo);
  }

  public byte[] readBytes(Path file) {
    return FileContents.read(file, fileKind(file), accessLog);
  }

  /** The first bytes of a file of any size, as ASCII; empty if it cannot be read. */
  public String readStart(Path file, int length) {
    return isFile(file) ? FileContents.readStart(file, length, accessLog) : "";
  }

  /** When a file was last changed, in milliseconds since 1970; 0 if there is none. */
  public long modifiedMillis(Path file) {
    accessLog.recordTimestamp(file);
    return isFile(file) ? file.toFile().lastModified() : 0;
  }

  /** Reads at most one byte more than {@link Limits#MAX_FILE_BYTES}, and records nothing. */
  public static byte[] readUpToLimit(File file) throws IOException {
    return FileContents.readUpToLimit(file);
  }

  /** A folder's entries, sorted by name; empty if it cannot be read. */
  public List<Path> list(Path folder) {
    accessLog.recordTimestamp(folder);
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

  /**
   * Whether an entry from {@link #list} is a folder, and no link to one. That cannot change without
   * a change to the listed folder, so nothing more is logged.
   */
  public static boolean isListedFolder(Path entry) {
    return Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS);
  }

  /**
   * A folder's entries that have one of these lower-case names in any case, sorted by name. A name
   * that ends in a dot takes any extension.
   */
  public List<Path> findIgnoringCase(Path folder, List<String> names) {
    String[] listed = folder.toFile().list();
    // A folder that cannot be listed may still be searched.
    List<String> entries = listed == null ? names : Arrays.asList(listed);
    List<Path> all = new ArrayList<>();
    for (String name : names) {
      List<Path> found = new ArrayList<>();
      for (String entry : entries) {
        boolean matches =
            name.endsWith(".")
                ? entry.regionMatches(true, 0, name, 0, name.length())
                : entry.equalsIgnoreCase(name);
        if (matches && fileKind(folder.resolve(entry)) != FileKind.ABSENT) {
          found.add(folder.resolve(entry));
        }
      }
      accessLog.recordSpellings(folder.resolve(name), found);
      all.addAll(found);
    }
    Collections.sort(all);
    return all;
  }

  /** Whether another user could have put this file here, as in {@code /tmp}. */
  public boolean isForeignInSharedFolder(Path file) {
    // A cached plan's shell cannot test a folder's mode, but it can test that the user owns a file.
    accessLog.recordOwnerCheck(file);
    return FileOwnership.isForeignInSharedFolder(file, os);
  }

  /** Whether the folder is the root of a git repository or work tree. */
  public boolean isRepositoryRoot(Path folder) {
    return exists(folder.resolve(".git"));
  }

  /** The root of the repository that a folder is in. */
  public Optional<Path> repositoryRoot(Path folder) {
    for (Path candidate : FilePaths.selfAndAncestors(folder)) {
      if (isRepositoryRoot(candidate)) {
        return Optional.of(candidate);
      }
    }
    return Optional.empty();
  }

  /** Makes a cached plan depend on a file, as if it had been read. */
  public void recordTimestamp(Path file) {
    accessLog.recordTimestamp(file);
  }

  /**
   * Returns a test of whether a relative path exists in the folder. For many names, one listing is
   * far cheaper than a system call for each.
   */
  public Predicate<String> nameLookup(Path folder) {
    String[] listed = folder.toFile().list();
    Set<String> names = listed == null ? null : new HashSet<>(Arrays.asList(listed));
    Set<String> inAnyCase = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    if (names != null && accessLog.isCacheable()) {
      inAnyCase.addAll(names);
    }
    return name -> {
      int slash = name.indexOf('/');
      String firstSegment = slash < 0 ? name : name.substring(0, slash);
      if (names == null || names.contains(firstSegment)) {
        return fileKind(folder.resolve(name)) != FileKind.ABSENT;
      } else if (accessLog.isCacheable()) {
        recordUnlisted(folder.resolve(firstSegment), inAnyCase.contains(firstSegment));
      }
      return false;
    };
  }

  private void recordUnlisted(Path path, boolean listedInOtherCase) {
    if (listedInOtherCase && path.toFile().exists()) {
      accessLog.recordUnlistedName(path);
    } else {
      accessLog.recordKind(path, FileKind.ABSENT);
    }
  }
}
