package jog.core.source.workspace;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import jog.core.data.Node;
import jog.core.host.Host;
import jog.core.problem.Location;
import jog.core.problem.Problem;

/** Finds the packages of a workspace. */
public final class WorkspaceScanner {
  private final Host host;
  private final Map<Path, Path> realPaths = new HashMap<>();
  private final Path root;
  private final WorkspaceRules rules;
  private final Function<Path, Node> manifestReader;

  /** By real path, so that a link to a member does not make it run twice. */
  private final Map<Path, Manifest> byRealFolder = new HashMap<>();

  private final Set<Path> visited = new HashSet<>();
  private final List<Problem> warnings = new ArrayList<>();

  /**
   * Prepares one scan.
   *
   * @param manifestReader gives {@link Node.Empty} for a broken file
   */
  public WorkspaceScanner(
      Host host, Path root, WorkspaceRules rules, Function<Path, Node> manifestReader) {
    this.host = host;
    this.root = root;
    this.rules = rules;
    this.manifestReader = manifestReader;
  }

  public WorkspaceContents scan(WorkspaceDeclaration declaration) {
    Deque<Path> pending = new ArrayDeque<>(foldersMatching(root, declaration));
    WorkspaceRules.RootRole rootRole = rules.rootRole(pending.contains(root));
    if (rootRole != WorkspaceRules.RootRole.NONE) {
      add(root);
    }
    while (!pending.isEmpty()) {
      Path folder = pending.remove();
      Optional<Manifest> added = realPath(folder).equals(root) ? Optional.empty() : add(folder);
      if (added.isPresent() && rules.nests()) {
        pending.addAll(
            foldersMatching(folder, WorkspaceDeclaration.ofPackageJson(added.get().json())));
      }
    }
    List<Manifest> manifests = new ArrayList<>(byRealFolder.values());
    manifests.sort((first, second) -> first.folder().compareTo(second.folder()));
    DependencyResolver resolver =
        new DependencyResolver(rules, declaration, new ManifestIndex(host, root, manifests, rules));
    List<WorkspacePackage> packages = new ArrayList<>();
    for (Manifest manifest : manifests) {
      boolean isDefault =
          !manifest.folder().equals(root) || rootRole == WorkspaceRules.RootRole.MEMBER;
      packages.add(resolver.resolve(manifest, isDefault));
    }
    return new WorkspaceContents(packages, warnings);
  }

  /** Real folders come first, so that each is known by its own path where a pattern names that. */
  private List<Path> foldersMatching(Path base, WorkspaceDeclaration declaration) {
    List<Path> real = new ArrayList<>();
    List<Path> linked = new ArrayList<>();
    for (FolderSearch search : rules.searches(declaration.globs())) {
      for (Path folder : FolderWalker.find(host, base, search)) {
        (realPath(folder).equals(folder) ? real : linked).add(folder);
      }
    }
    Collections.sort(real);
    Collections.sort(linked);
    real.addAll(linked);
    return real;
  }

  private Path realPath(Path folder) {
    return realPaths.computeIfAbsent(folder, host::realPath);
  }

  private Optional<Path> manifestFileIn(Path folder) {
    for (String name : rules.manifestNames()) {
      if (host.isFile(folder.resolve(name))) {
        return Optional.of(folder.resolve(name));
      }
    }
    return Optional.empty();
  }

  /** Returns the folder's package if it is a new member. */
  private Optional<Manifest> add(Path folder) {
    Path realFolder = realPath(folder);
    Optional<Path> file = manifestFileIn(folder);
    if (file.isEmpty() || !visited.add(realFolder)) {
      return Optional.empty();
    }
    Manifest manifest = new Manifest(file.get(), manifestReader.apply(file.get()));
    // A broken file stays a member, so that it is reported.
    Optional<String> missing =
        manifest.isBroken() ? Optional.empty() : rules.missingField(manifest);
    if (missing.isPresent()) {
      if (manifest.hasScripts()) {
        warn(manifest, new WorkspaceProblem.NoMemberWithoutField(missing.get()));
      }
      return Optional.empty();
    } else if (!manifest.isPackageJson()) {
      warn(manifest, new WorkspaceProblem.ScriptsNotRead());
    }
    byRealFolder.put(realFolder, manifest);
    return Optional.of(manifest);
  }

  private void warn(Manifest manifest, WorkspaceProblem detail) {
    warnings.add(Problem.warning(Location.of(manifest.file()), detail));
  }
}
