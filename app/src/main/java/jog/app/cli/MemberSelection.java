package jog.app.cli;

import java.util.ArrayList;
import java.util.List;
import jog.core.problem.Problem;
import jog.core.problem.RefusalException;
import jog.core.source.Member;
import jog.core.source.MemberGraph;
import jog.core.source.Project;
import jog.core.source.npm.Workspace;

/**
 * The members that {@code -r}, {@code -w} or {@code --all-projects} choose.
 *
 * @param registeredProjects whether they are the registered projects, and not a workspace's members
 * @param selectors the values of {@code -w}; none for all
 */
record MemberSelection(boolean registeredProjects, List<String> selectors) {
  /** Whether it is {@code -r}, with no {@code -w}. */
  boolean isWholeWorkspace() {
    return !registeredProjects && selectors.isEmpty();
  }

  /** Returns all the members, or refuses if there is none. */
  MemberGraph graph(Project project) {
    MemberGraph graph =
        registeredProjects
            ? MemberGraph.ofRegisteredProjects(project)
            : MemberGraph.ofEnclosingWorkspace(project);
    if (!graph.all().isEmpty()) {
      return graph;
    } else if (registeredProjects) {
      throw new RefusalException(new CliProblem.NoRegisteredProjects());
    }
    Workspace.failIfAnyRootIsBroken(project.host(), project.host().directory());
    List<Problem> problems = new ArrayList<>(graph.warnings());
    graph.workspace().ifPresent(workspace -> problems.addAll(workspace.problems(project.host())));
    if (problems.stream().noneMatch(Problem::isError)) {
      problems.add(Problem.error(null, new CliProblem.NoWorkspace()));
    }
    throw new RefusalException(problems);
  }

  /** Returns the selected members, with dependencies first. */
  List<Member> members(Project project) {
    return graph(project).select(selectors);
  }
}
