package jog.core.source.workspace;

import jog.core.problem.ProblemDetail;

/** What can be wrong with a workspace. */
public sealed interface WorkspaceProblem extends ProblemDetail {
  record PatternsNotAList() implements WorkspaceProblem {
    @Override
    public String cause() {
      return "the members of a workspace must be a list of globs";
    }

    @Override
    public String fix() {
      return "Write them as [\"packages/*\"], under `workspaces` or pnpm's `packages`.";
    }
  }

  record TooManyAlternatives(String pattern) implements WorkspaceProblem {
    @Override
    public String cause() {
      return "the workspace pattern `" + pattern + "` has too many alternatives";
    }

    @Override
    public String fix() {
      return "Use `*` instead.";
    }
  }

  record NoMemberWithoutField(String field) implements WorkspaceProblem {
    @Override
    public String cause() {
      return "this package has no `" + field + "`, so its package manager leaves it out";
    }

    @Override
    public String fix() {
      return "Add one to make it a member.";
    }
  }

  record ScriptsNotRead() implements WorkspaceProblem {
    @Override
    public String cause() {
      return "jog reads scripts only from package.json, so it runs none of this file's";
    }

    @Override
    public String fix() {
      return "Run them with pnpm.";
    }
  }
}
