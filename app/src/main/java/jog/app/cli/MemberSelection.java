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
  /** Returns all the members, or refuses if there is none. */
  MemberGraph graph(Project project) {
    MemberGraph graph =
        registeredProjects
            ? MemberGraph.ofRegisteredProjects(project)
            : MemberGraph.ofEnclosingWorkspace(project);
    if (graph.all().isEmpty()) {
      throw new RefusalException(
          registeredProjects
              ? new CliProblem.NoRegisteredProjects()
              : new CliProblem.NoWorkspace());
    }
    return graph;
  }
}
