package jog.core.source.pip;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import jog.core.data.Node;
import jog.core.source.python.DependencySet;
import jog.core.source.python.PythonCommand;
import jog.core.source.python.PythonEnvironment;
import jog.core.source.python.VirtualEnvironment;

/** The command that installs a project for development, and never into the system's Python. */
final class PipInstall {
  /** In order of preference. */
  private static final List<String> REQUIREMENTS_FILES =
      List.of(
          "requirements-dev.txt",
          "requirements_dev.txt",
          "dev-requirements.txt",
          "requirements/dev.txt",
          "requirements.txt");

  private PipInstall() {}

  /** Empty if there is nothing to install. */
  static Optional<PythonCommand> command(
      PythonEnvironment environment, Node pyproject, Predicate<String> present) {
    List<String> targets = targets(environment, pyproject, present);
    if (targets.isEmpty()) {
      return Optional.empty();
    }
    VirtualEnvironment virtual = environment.virtualEnvironment();
    PythonCommand python = PythonCommand.of(virtual.python());
    if (!virtual.exists()) {
      // The pip that comes with most Pythons is too old for groups.
      PythonCommand create =
          targets.contains("--group")
              ? python.plus("-m", "venv", "--upgrade-deps")
              : python.plus("-m", "venv");
      python =
          PythonCommand.of(virtual.pathIn(VirtualEnvironment.USUAL_NAME, "python"))
              .after(create.plus(VirtualEnvironment.USUAL_NAME).words());
    }
    return Optional.of(python.plus("-m", "pip", "install").plus(targets.toArray(String[]::new)));
  }

  static Optional<String> requirementsFile(Predicate<String> present) {
    return REQUIREMENTS_FILES.stream().filter(present).findFirst();
  }

  private static List<String> targets(
      PythonEnvironment environment, Node pyproject, Predicate<String> present) {
    Set<DependencySet> sets = new LinkedHashSet<>();
    if (pyproject.at("project", "optional-dependencies").has("dev")) {
      sets.add(new DependencySet(DependencySet.Kind.EXTRA, "dev"));
    }
    Optional<String> requirements = requirementsFile(present);
    if (pyproject.get("dependency-groups").has("dev")) {
      sets.add(new DependencySet(DependencySet.Kind.GROUP, "dev"));
    }
    environment.optionalSetWith("pytest").ifPresent(sets::add);
    List<String> targets = new ArrayList<>();
    if (environment.installsProject() || present.test("setup.py")) {
      List<String> extras = names(sets, DependencySet.Kind.EXTRA);
      targets.addAll(List.of("-e", extras.isEmpty() ? "." : ".[" + String.join(",", extras) + "]"));
    }
    requirements.ifPresent(name -> targets.addAll(List.of("-r", name)));
    // A dev requirements file replaces the groups, since `--group` needs a recent pip.
    if (requirements.filter(name -> name.contains("dev")).isEmpty()) {
      names(sets, DependencySet.Kind.GROUP)
          .forEach(name -> targets.addAll(List.of("--group", name)));
    }
    return targets;
  }

  private static List<String> names(Set<DependencySet> sets, DependencySet.Kind kind) {
    return sets.stream().filter(set -> set.kind() == kind).map(DependencySet::name).toList();
  }
}
