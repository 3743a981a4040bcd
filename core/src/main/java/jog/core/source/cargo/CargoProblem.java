package jog.core.source.cargo;

import jog.core.problem.ProblemDetail;

/** What can be wrong with a Cargo.toml or an alias. */
sealed interface CargoProblem extends ProblemDetail {
  record OtherManifestName() implements CargoProblem {
    @Override
    public String cause() {
      return "cargo reads a manifest only under the name Cargo.toml";
    }

    @Override
    public String fix() {
      return "Rename it, or name a Cargo.toml.";
    }
  }

  record NoPackageOrWorkspace() implements CargoProblem {
    @Override
    public String cause() {
      return "there is neither a [package] nor a [workspace], so cargo refuses this manifest";
    }

    @Override
    public String fix() {
      return "Add one of them.";
    }
  }

  record InvalidAlias(String name) implements CargoProblem {
    @Override
    public String cause() {
      return "the alias `" + name + "` has no command";
    }

    @Override
    public String fix() {
      return "Write a string or a list of strings, as in \"build --release\".";
    }
  }

  record AliasOfBuiltIn(String name) implements CargoProblem {
    @Override
    public String cause() {
      return "cargo ignores the alias `" + name + "`, since it has a command of that name";
    }

    @Override
    public String fix() {
      return "Rename the alias.";
    }
  }
}
