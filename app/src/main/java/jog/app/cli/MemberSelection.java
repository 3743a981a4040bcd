package jog.app.cli;

import java.util.List;
import jog.core.problem.RefusalException;
import jog.core.source.MemberGraph;
import jog.core.source.Project;

/**
 * The members that {@code -r}, {@code -w} or {@code --all-projects} choose.
 *
 * @param registeredProjects whether they are the registered projects, and not a workspace's members
 * @param selectors the values of {@code -w}; none for all
 */
record MemberSelection(boolean registeredProjects, List<String> selectors) {
  /** Refuses if there are no members at all. */
  MemberGraph graph(Project project) {
    MemberGraph graph =
        registeredProjects
            ? MemberGraph.ofRegisteredProjects(project)
            : MemberGraph.ofEnclosingWorkspace(project);
    if (graph.all().isEmpty()) {
      throw registeredProjects
          ? new RefusalException(
              "no project is registered", "Add one with `jog --add-project NAME DIR`.")
          : new RefusalException(
              "there is no workspace with members here or above",
              "jog reads `workspaces` in package.json, and pnpm-workspace.yaml.");
    }
    return graph;
  }
}
