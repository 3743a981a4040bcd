package jog.core.source.workspace;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** How one package manager reads a workspace. */
public abstract sealed class WorkspaceRules
    permits NpmWorkspaceRules,
        PnpmWorkspaceRules,
        ClassicYarnWorkspaceRules,
        BerryWorkspaceRules,
        BunWorkspaceRules {
  /** The package manager's settings, by their names in an .npmrc. They are read on first use. */
  public interface Settings {
    Optional<String> get(String key);

    /** Whether a setting has a value other than false. */
    default boolean isOn(String key) {
      return !get(key).orElse("false").equals("false");
    }
  }

  /** The searches for the members' folders. A pattern that starts with {@code !} excludes. */
  public abstract List<FolderSearch> searches(List<String> patterns);

  /** How many levels below a folder the members that its path selects may be. */
  public int pathDepth() {
    return 0;
  }

  /** Whether several members may have one name, which then selects them all. */
  public boolean allowsSharedNames() {
    return false;
  }

  /** Whether a member's own {@code workspaces} add members. */
  public boolean nests() {
    return false;
  }

  /** The names that a manifest may have, the preferred one first. */
  List<String> manifestNames() {
    return List.of("package.json");
  }

  /** The field for lack of which a package is no member. */
  Optional<String> missingField(Manifest manifest) {
    return Optional.empty();
  }

  /** The name by which other members depend on a package. */
  String nameOf(Manifest manifest) {
    return manifest.name();
  }

  /** What the root's own package is to the workspace. */
  RootRole rootRole(boolean matchesPattern) {
    return matchesPattern ? RootRole.MEMBER : RootRole.NONE;
  }

  /** What the root's own package can be. */
  enum RootRole {
    NONE,
    /** It can be selected and depended on, but is not among "all members". */
    ON_REQUEST,
    MEMBER
  }

  /** The dependencies of the kinds that count. */
  abstract List<Dependency> dependenciesOf(Manifest manifest);

  /** The package that a dependency stands for in the package manager's own graph. */
  abstract Optional<Manifest> resolve(
      Dependency dependency, Manifest dependent, ManifestIndex packages);

  static boolean isExclusion(String pattern) {
    return pattern.startsWith("!") && !pattern.startsWith("!(");
  }

  /** The patterns that include, without absolute ones, which name nothing in the workspace. */
  static List<String> inclusionsIn(List<String> patterns) {
    List<String> inclusions = new ArrayList<>();
    for (String pattern : patterns) {
      if (!isExclusion(pattern) && !pattern.isEmpty() && !pattern.startsWith("/")) {
        inclusions.add(pattern);
      }
    }
    return inclusions;
  }

  /** The patterns that exclude, without their mark. */
  static List<String> exclusionsIn(List<String> patterns) {
    List<String> exclusions = new ArrayList<>();
    for (String pattern : patterns) {
      if (isExclusion(pattern) && !pattern.startsWith("!/")) {
        exclusions.add(pattern.substring(1));
      }
    }
    return exclusions;
  }

  static List<FolderPattern> parse(List<String> globs) {
    List<FolderPattern> patterns = new ArrayList<>();
    for (String glob : globs) {
      patterns.addAll(FolderPattern.parse(glob));
    }
    return patterns;
  }

  static List<FolderPattern> parseWithHidden(List<String> globs) {
    List<FolderPattern> patterns = new ArrayList<>();
    for (String glob : globs) {
      patterns.addAll(FolderPattern.parseWithHidden(glob));
    }
    return patterns;
  }
}
