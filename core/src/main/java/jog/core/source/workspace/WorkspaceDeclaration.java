package jog.core.source.workspace;

import java.util.List;
import jog.core.data.Node;
import jog.core.problem.Problem;

/**
 * The part of a file that declares a workspace.
 *
 * @param patterns the list of globs for the members' folders
 * @param catalogs the mapping that may hold the default catalog and the named ones
 */
public record WorkspaceDeclaration(Node patterns, Node catalogs) {
  public static WorkspaceDeclaration ofPackageJson(Node json) {
    Node declared = json.get("workspaces");
    return declared instanceof Node.Mapping
        ? new WorkspaceDeclaration(declared.get("packages"), declared)
        : new WorkspaceDeclaration(declared, json);
  }

  public static WorkspaceDeclaration ofPnpmFile(Node yaml) {
    return new WorkspaceDeclaration(
        yaml instanceof Node.Mapping ? yaml.get("packages") : yaml, yaml);
  }

  public List<String> globs() {
    return patterns.texts();
  }

  /** What a package manager would refuse. */
  public List<Problem> problems() {
    if (patterns instanceof Node.Sequence list) {
      return list.items().stream()
          .filter(item -> !(item instanceof Node.Scalar scalar && scalar.isString()))
          .map(item -> Problem.error(item.location(), new WorkspaceProblem.PatternsNotAList()))
          .toList();
    }
    return patterns instanceof Node.Empty
        ? List.of()
        : List.of(Problem.error(patterns.location(), new WorkspaceProblem.PatternsNotAList()));
  }

  /** Replaces a {@code catalog:} specifier with the catalog's entry. */
  Dependency lookUpInCatalog(Dependency dependency) {
    if (!dependency.protocol().equals("catalog:")) {
      return dependency;
    }
    String name = dependency.afterProtocol().isEmpty() ? "default" : dependency.afterProtocol();
    Node catalog =
        name.equals("default") && catalogs.has("catalog")
            ? catalogs.get("catalog")
            : catalogs.get("catalogs").get(name);
    return new Dependency(
        dependency.name(), catalog.get(dependency.name()).text().orElse(dependency.specifier()));
  }
}
