package jog.core.source.npm;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import jog.core.data.Documents;
import jog.core.data.Node;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.problem.Location;
import jog.core.problem.Problem;
import jog.core.problem.RefusalException;
import jog.core.source.workspace.BerryWorkspaceRules;
import jog.core.source.workspace.BunWorkspaceRules;
import jog.core.source.workspace.ClassicYarnWorkspaceRules;
import jog.core.source.workspace.FolderPattern;
import jog.core.source.workspace.FolderSearch;
import jog.core.source.workspace.NpmWorkspaceRules;
import jog.core.source.workspace.PnpmWorkspaceRules;
import jog.core.source.workspace.WorkspaceContents;
import jog.core.source.workspace.WorkspaceDeclaration;
import jog.core.source.workspace.WorkspaceRules;
import jog.core.source.workspace.WorkspaceScanner;

/** A monorepo, as its own package manager reads it. */
public final class Workspace {
  static final String PNPM_FILE_NAME = "pnpm-workspace.yaml";

  private final Path root;
  private final PackageManagerKind manager;
  private final WorkspaceDeclaration declaration;
  private final WorkspaceRules rules;

  private Workspace(
      Host host, Path root, PackageManagerKind manager, WorkspaceDeclaration declaration) {
    this.root = root;
    this.manager = manager;
    this.declaration = declaration;
    this.rules = rulesOf(manager, new WorkspaceSettings(host, root, manager));
  }

  private static WorkspaceRules rulesOf(PackageManagerKind manager, WorkspaceSettings settings) {
    return switch (manager) {
      case NPM -> new NpmWorkspaceRules(settings);
      case PNPM -> new PnpmWorkspaceRules(settings);
      case YARN_1 -> new ClassicYarnWorkspaceRules();
      case YARN_BERRY -> new BerryWorkspaceRules(settings);
      case BUN -> new BunWorkspaceRules();
    };
  }

  /**
   * The nearest workspace whose root is at or above a folder, within the repository. Where Yarn
   * nests them, it is the outermost.
   */
  public static Optional<Workspace> findEnclosing(Host host, Path start) {
    Workspace found = null;
    for (Path folder : FilePaths.selfAndAncestors(start)) {
      Workspace next = findAt(host, folder).orElse(null);
      if (next != null && (found == null || next.contains(host, found.root))) {
        found = next;
      }
      if ((found != null && !found.mayBeNested(host)) || host.isRepositoryRoot(folder)) {
        break;
      }
    }
    return Optional.ofNullable(found);
  }

  private boolean mayBeNested(Host host) {
    return rules.nests() && !host.isFile(root.resolve("yarn.lock"));
  }

  /** The workspace whose root is this folder. */
  public static Optional<Workspace> findAt(Host host, Path folder) {
    return host.memo().computeIfAbsent("workspace " + folder, () -> read(host, folder));
  }

  private static Optional<Workspace> read(Host host, Path folder) {
    Optional<WorkspaceDeclaration> inPackageJson = declarationInPackageJson(host, folder);
    Path pnpmFile = folder.resolve(PNPM_FILE_NAME);
    boolean hasPnpmFile = host.isFile(pnpmFile) && !host.isForeignInSharedFolder(pnpmFile);
    if (inPackageJson.isPresent()) {
      PackageManagerKind manager = PackageManagerDetector.detect(host, folder);
      if (manager != PackageManagerKind.PNPM) {
        return Optional.of(new Workspace(host, folder, manager, inPackageJson.get()));
      } else if (!hasPnpmFile && !hasPnpmFileAbove(host, folder)) {
        // pnpm knows no workspace here, so the field can only be meant as npm reads it.
        return Optional.of(
            new Workspace(host, folder, PackageManagerKind.NPM, inPackageJson.get()));
      }
    }
    if (!hasPnpmFile) {
      return Optional.empty();
    }
    WorkspaceDeclaration declaration =
        WorkspaceDeclaration.ofPnpmFile(YamlSettingsFile.require(host, pnpmFile));
    return Optional.of(new Workspace(host, folder, PackageManagerKind.PNPM, declaration));
  }

  private static Optional<WorkspaceDeclaration> declarationInPackageJson(Host host, Path folder) {
    Path file = folder.resolve(PackageJson.FILE_NAME);
    if (!host.isFile(file)) {
      return Optional.empty();
    }
    Node json = readOrEmpty(host, file);
    if (!json.has("workspaces") || host.isForeignInSharedFolder(file)) {
      return Optional.empty();
    }
    WorkspaceDeclaration declaration = WorkspaceDeclaration.ofPackageJson(json);
    return declaration.globs().isEmpty() && declaration.problems().isEmpty()
        ? Optional.empty()
        : Optional.of(declaration);
  }

  private static boolean hasPnpmFileAbove(Host host, Path start) {
    for (Path folder : FilePaths.selfAndAncestors(start)) {
      if (host.isFile(folder.resolve(PNPM_FILE_NAME))) {
        return true;
      } else if (host.isRepositoryRoot(folder)) {
        break;
      }
    }
    return false;
  }

  /** Refuses if a package.json at or above a folder is broken, since it may declare a workspace. */
  public static void failIfAnyRootIsBroken(Host host, Path start) {
    for (Path folder : FilePaths.selfAndAncestors(start)) {
      Path file = folder.resolve(PackageJson.FILE_NAME);
      if (host.isFile(file) && !host.isForeignInSharedFolder(file)) {
        PackageJson.read(host, file);
      }
      if (host.isRepositoryRoot(folder)) {
        break;
      }
    }
  }

  public Path root() {
    return root;
  }

  /** The package manager whose rules apply. */
  public PackageManagerKind manager() {
    return manager;
  }

  public WorkspaceRules rules() {
    return rules;
  }

  /** What is wrong with its patterns. */
  public List<Problem> problems(Host host) {
    try {
      searches(host);
      return declaration.problems();
    } catch (RefusalException invalidPattern) {
      return invalidPattern.problems();
    }
  }

  /** Whether the patterns select a folder other than the root. It lists no folder. */
  boolean contains(Host host, Path folder) {
    if (folder.equals(root)) {
      return false;
    } else if (matchesPattern(host, folder)) {
      return true;
    }
    if (rules.nests()) {
      for (Path between : FilePaths.selfAndAncestors(FilePaths.parent(folder))) {
        if (between.startsWith(root) && !between.equals(root) && matchesPattern(host, between)) {
          Optional<Workspace> nested = findAt(host, between);
          if (nested.isPresent() && nested.get().contains(host, folder)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private boolean matchesPattern(Host host, Path folder) {
    List<String> path = FolderPattern.namesBetween(root, folder);
    for (FolderSearch search : searches(host)) {
      if (search.selects(path)) {
        return true;
      }
    }
    return false;
  }

  private List<FolderSearch> searches(Host host) {
    return host.memo()
        .computeIfAbsent("workspace searches " + root, () -> rules.searches(declaration.globs()));
  }

  /** Finds its packages, at most once for each load of a project. */
  public WorkspaceContents contents(Host host) {
    return host.memo()
        .computeIfAbsent(
            "workspace contents " + root,
            () ->
                new WorkspaceScanner(host, root, rules, file -> readOrEmpty(host, file))
                    .scan(declaration));
  }

  /** A broken file counts as empty here; it is reported when its tasks are read. */
  static Node readOrEmpty(Host host, Path manifest) {
    try {
      return manifest.endsWith(PackageJson.FILE_NAME)
          ? PackageJson.read(host, manifest).json()
          : Documents.read(host, manifest);
    } catch (RefusalException broken) {
      return new Node.Empty(Location.of(manifest));
    }
  }
}
