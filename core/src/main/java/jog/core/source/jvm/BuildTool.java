package jog.core.source.jvm;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.host.Os;

/** A build tool that a project may pin with a wrapper script. */
public enum BuildTool {
  MAVEN("mvn", "mvnw", "mvnw.cmd"),
  GRADLE("gradle", "gradlew", "gradlew.bat");

  private static final int MAX_SHEBANG_LENGTH = 128;

  private final String program;
  private final String wrapper;
  private final String windowsWrapper;

  BuildTool(String program, String wrapper, String windowsWrapper) {
    this.program = program;
    this.wrapper = wrapper;
    this.windowsWrapper = windowsWrapper;
  }

  /**
   * The words that start the tool in a folder: the nearest wrapper, or else the installed program.
   *
   * @param buildRoot where the search ends if there is no repository
   */
  public List<String> command(Host host, Path folder, Path buildRoot) {
    List<Path> folders = foldersUpToTop(host, folder);
    boolean inRepository = host.isRepositoryRoot(folders.get(folders.size() - 1));
    for (Path candidate : folders) {
      if (!inRepository && !candidate.startsWith(buildRoot)) {
        break;
      }
      Path script = candidate.resolve(host.os() == Os.WINDOWS ? windowsWrapper : wrapper);
      if (isUsableFile(host, script)) {
        return wrapperCommand(host, folder, script);
      }
    }
    return List.of(program);
  }

  /** A folder and those above it, up to the repository's root, and short of the home. */
  public static List<Path> foldersUpToTop(Host host, Path start) {
    Path home = host.home().map(host::realPath).orElse(null);
    List<Path> folders = new ArrayList<>();
    for (Path folder : FilePaths.selfAndAncestors(start)) {
      if (folder.equals(home) && !folders.isEmpty()) {
        break;
      }
      folders.add(folder);
      if (host.isRepositoryRoot(folder)) {
        break;
      }
    }
    return folders;
  }

  /** Whether a file exists, and no other user can have put it there. */
  public static boolean isUsableFile(Host host, Path file) {
    return host.isFile(file) && !host.isForeignInSharedFolder(file);
  }

  private static List<String> wrapperCommand(Host host, Path folder, Path script) {
    if (host.os() == Os.WINDOWS) {
      // A relative name would be looked up from jog's folder, and not from the task's.
      return List.of(script.toString());
    }
    String relative = folder.relativize(script).toString();
    String path = relative.startsWith("../") ? relative : "./" + relative;
    if (host.isExecutable(script)) {
      return List.of(path);
    }
    // A zip file, or a commit from Windows, loses the mode. Old Gradle wrappers need bash.
    String shebang = host.readStart(script, MAX_SHEBANG_LENGTH).lines().findFirst().orElse("");
    return List.of(shebang.contains("bash") ? "bash" : "sh", path);
  }
}
