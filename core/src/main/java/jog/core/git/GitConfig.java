package jog.core.git;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import jog.core.git.GitConfigParser.Variable;
import jog.core.host.FilePaths;
import jog.core.host.Host;

/** The settings that git would use in a repository. They are read, since git may be missing. */
final class GitConfig {
  /** Git's own limit. */
  private static final int MAX_INCLUDE_DEPTH = 10;

  private static final String CONDITIONAL_INCLUDE = "includeif.";
  private static final String PATH_KEY = ".path";

  private final GitFiles files;
  private final Host host;
  private final GitRepository repository;
  private final Map<String, String> values = new HashMap<>();
  private final Set<String> remoteUrls = new HashSet<>();
  private final List<Path> openFiles = new ArrayList<>();

  GitConfig(GitRepository repository, GitFiles files) {
    this.files = files;
    this.host = files.host();
    this.repository = repository;
    readAll();
    // A condition can test a remote that a later file sets.
    if (!remoteUrls.isEmpty()) {
      values.clear();
      readAll();
    }
  }

  /** The user's global ignore file. */
  Optional<Path> excludesFile() {
    String named = values.get("core.excludesfile");
    return named == null ? xdgFile("ignore") : files.resolve(repository.workTree(), named);
  }

  boolean ignoresCase() {
    return isTrue(values.getOrDefault("core.ignorecase", ""));
  }

  private static boolean isTrue(String value) {
    // The usual empty value needs no regex, whose first use would slow every list.
    return !value.isEmpty() && value.matches("(?i)true|yes|on|-?0*[1-9]\\d*");
  }

  /** Reads from the lowest precedence to the highest. */
  private void readAll() {
    if (!isTrue(host.nonEmptyEnv("GIT_CONFIG_NOSYSTEM").orElse(""))) {
      read(host.directory(), host.nonEmptyEnv("GIT_CONFIG_SYSTEM").orElse("/etc/gitconfig"));
    }
    String global = host.env("GIT_CONFIG_GLOBAL");
    if (global == null) {
      xdgFile("config").ifPresent(this::read);
    }
    read(host.directory(), global == null ? "~/.gitconfig" : global);
    read(repository.commonFolder().resolve("config"));
    if (isTrue(values.getOrDefault("extensions.worktreeconfig", ""))) {
      read(repository.gitFolder().resolve("config.worktree"));
    }
    readEnvironment();
  }

  private void readEnvironment() {
    String count = host.nonEmptyEnv("GIT_CONFIG_COUNT").orElse("");
    int end = !count.isEmpty() && count.matches("\\d{1,4}") ? Integer.parseInt(count) : 0;
    for (int i = 0; i < end; i++) {
      values.put(
          host.nonEmptyEnv("GIT_CONFIG_KEY_" + i).orElse("").toLowerCase(Locale.ROOT),
          host.nonEmptyEnv("GIT_CONFIG_VALUE_" + i).orElse(""));
    }
  }

  private Optional<Path> xdgFile(String name) {
    String folder = host.nonEmptyEnv("XDG_CONFIG_HOME").orElse("~/.config");
    return files.resolve(host.directory(), folder + "/git/" + name);
  }

  private void read(Path folder, String path) {
    files.resolve(folder, path).ifPresent(this::read);
  }

  private void read(Path file) {
    Path real = host.realPath(file);
    if (openFiles.size() > MAX_INCLUDE_DEPTH || openFiles.contains(real)) {
      return;
    }
    openFiles.add(real);
    for (Variable variable : GitConfigParser.parse(files.readText(file))) {
      String key = variable.key();
      values.put(key, variable.value());
      if (key.startsWith("remote.") && key.endsWith(".url")) {
        remoteUrls.add(variable.value());
      } else if (key.equals("include.path") || isActiveInclude(key, real)) {
        read(FilePaths.parent(file), variable.value());
      }
    }
    openFiles.remove(real);
  }

  private boolean isActiveInclude(String key, Path file) {
    int colon = key.indexOf(':');
    if (colon < 0 || !key.startsWith(CONDITIONAL_INCLUDE) || !key.endsWith(PATH_KEY)) {
      return false;
    }
    String pattern = key.substring(colon + 1, key.length() - PATH_KEY.length());
    return switch (key.substring(CONDITIONAL_INCLUDE.length(), colon)) {
      case "gitdir" -> matchesGitFolder(pattern, file, /* ignoresCase= */ false);
      case "gitdir/i" -> matchesGitFolder(pattern, file, /* ignoresCase= */ true);
      case "onbranch" -> matchesBranch(pattern);
      case "hasconfig" ->
          remoteUrls.stream().anyMatch(url -> matches(pattern, "remote.*.url:" + url, false));
      default -> false;
    };
  }

  private boolean matchesGitFolder(String pattern, Path file, boolean ignoresCase) {
    String full = pattern;
    if (pattern.startsWith("~/")) {
      full =
          host.home().map(host::realPath).map(GitConfig::slashed).orElse("~")
              + pattern.substring(1);
    } else if (pattern.startsWith("./")) {
      full = slashed(FilePaths.parent(file)) + pattern.substring(1);
    } else if (!pattern.matches("(\\w:)?/.*")) {
      full = "**/" + pattern;
    }
    return matches(withContents(full), slashed(repository.gitFolder()), ignoresCase);
  }

  private boolean matchesBranch(String pattern) {
    String head = files.readText(repository.gitFolder().resolve("HEAD")).strip();
    return matches("ref: refs/heads/" + withContents(pattern), head, false);
  }

  private static String withContents(String pattern) {
    return pattern.endsWith("/") ? pattern + "**" : pattern;
  }

  private static String slashed(Path path) {
    return path.toString().replace(path.getFileSystem().getSeparator(), "/");
  }

  private static boolean matches(String pattern, String text, boolean ignoresCase) {
    return new GitPattern(GitPattern.toBytes(pattern), ignoresCase)
        .matches(GitPattern.toBytes(text));
  }
}
