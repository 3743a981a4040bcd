package jog.core.source;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import jog.core.host.Host;
import jog.core.problem.RefusalException;
import jog.core.source.spi.SourceReader;
import jog.core.task.TaskFile;

/** The projects below a repository's root that are no members of its workspace. */
public final class Subprojects {
  private Subprojects() {}

  /**
   * Those that have tasks, each named by its path. None if the project is itself below the root.
   */
  public static List<Member> of(Project project) {
    return project.loadOptions().file().isPresent()
        ? List.of()
        : project
            .host()
            .memo()
            .computeIfAbsent(
                "subprojects of " + project.root(),
                () -> topFolder(project).map(top -> find(project, top)).orElse(List.of()));
  }

  public static Optional<Member> named(Project project, String name) {
    return of(project).stream().filter(member -> member.name().equals(name)).findFirst();
  }

  /** The repository's root; outside a repository, the current folder. Never the home. */
  private static Optional<Path> topFolder(Project project) {
    Host host = project.host();
    Optional<Path> repository = host.repositoryRoot(host.directory());
    Path top = repository.orElse(host.directory());
    boolean isProjectAtTop =
        repository.isPresent() ? top.startsWith(project.root()) : top.equals(project.root());
    boolean isHome = top.equals(host.home().map(host::realPath).orElse(null));
    return isProjectAtTop && !isHome && top.getParent() != null
        ? Optional.of(top)
        : Optional.empty();
  }

  private static List<Member> find(Project project, Path top) {
    // A member keeps its tasks, so those that the scan had to read are not read again.
    Map<Path, Member> members = new HashMap<>();
    Function<Path, Member> memberAt =
        path -> members.computeIfAbsent(path, folder -> member(project, top, folder));
    SubprojectScanner scanner =
        new SubprojectScanner(
            project.host(),
            readers(project),
            workspaceFolders(project),
            folder -> memberAt.apply(folder).project().tree().complete().root().isSubmenu());
    HiddenNames hidden = new HiddenNames(project.loadOptions().hidden());
    List<Path> folders = scanner.scan(top);
    if (folders.isEmpty()) {
      return List.of();
    }
    Set<Path> readFiles = filesWithTasks(project);
    return folders.stream()
        // The tasks of the one that jog was started in are the project's own.
        .filter(folder -> !project.host().directory().startsWith(folder))
        .map(memberAt)
        .filter(member -> !hidden.covers(member.name()))
        .filter(member -> !isOnlyIncluded(member, readFiles))
        .toList();
  }

  /** Whether the project has all its tasks already, as it has those of a just module. */
  private static boolean isOnlyIncluded(Member member, Set<Path> readFiles) {
    return readFiles.stream().anyMatch(file -> member.folder().equals(file.getParent()))
        && readFiles.containsAll(filesWithTasks(member.project().withFallbackSources()));
  }

  private static Set<Path> filesWithTasks(Project project) {
    Set<Path> files = new HashSet<>();
    for (TaskFile file : project.tree().files()) {
      file.tasks().forEach(task -> files.add(task.location().file()));
    }
    return files;
  }

  private static Member member(Project project, Path top, Path folder) {
    String name =
        top.relativize(folder).toString().replace(folder.getFileSystem().getSeparator(), "/");
    return new Member(
        name, folder, Optional.empty(), () -> ProjectLoader.loadMember(project, folder));
  }

  private static List<SourceReader> readers(Project project) {
    SkippedSources skipped = SkippedSources.of(project);
    List<SourceReader> readers =
        new ArrayList<>(ReaderRegistry.readers(project.host(), project.loadOptions().behavior()));
    readers.addAll(ReaderRegistry.fallbackReaders());
    readers.removeIf(reader -> !skipped.allows(reader.kind(), project.loadOptions()));
    return readers;
  }

  private static Set<Path> workspaceFolders(Project project) {
    Set<Path> folders = new HashSet<>();
    try {
      MemberGraph.ofWorkspaceRoot(project).all().forEach(member -> folders.add(member.folder()));
    } catch (RefusalException ignored) {
      // The packages of a broken workspace are still projects, and -r reports the problem.
    }
    return folders;
  }
}
