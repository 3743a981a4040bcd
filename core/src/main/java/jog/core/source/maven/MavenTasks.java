package jog.core.source.maven;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import jog.core.host.Host;
import jog.core.problem.Location;
import jog.core.problem.Problem;
import jog.core.problem.RefusalException;
import jog.core.source.spi.PrefixedTasks;
import jog.core.task.Metadata;
import jog.core.task.SourceKind;
import jog.core.task.TaskFile;

/** Makes the tasks of a pom. */
final class MavenTasks {
  private final PrefixedTasks tasks;
  private final Pom pom;
  private final MavenCommand command;

  private MavenTasks(Host host, Pom pom, PrefixedTasks tasks) {
    this.tasks = tasks;
    this.pom = pom;
    this.command = new MavenCommand(host, pom);
  }

  static TaskFile read(Host host, Path file) {
    PrefixedTasks tasks = new PrefixedTasks(SourceKind.MVN, file);
    Pom pom;
    try {
      pom = Pom.read(host, file);
    } catch (RefusalException refusal) {
      if (!host.isFile(file)) {
        throw refusal;
      }
      // Maven's parser is laxer than the JDK's, so Maven decides whether the file is valid.
      for (Problem problem : refusal.problems()) {
        tasks.warn(
            Objects.requireNonNullElse(problem.location(), Location.of(file)), problem.detail());
      }
      pom = Pom.empty(file);
    }
    new MavenTasks(host, pom, tasks).addAll(pom.withLocalParents(host));
    return tasks.toFile();
  }

  private void addAll(List<Pom> lineage) {
    PluginGoals goals = new PluginGoals(lineage);
    goals.runGoals().forEach(this::addGoal);
    lineage.stream()
        .map(each -> each.project().at("build", "defaultGoal"))
        .filter(goal -> !goal.text().isEmpty())
        .findFirst()
        .ifPresent(this::addDefault);
    addPhase("test", "Compile and run the unit tests");
    addPhase("verify", "Build, and run all tests and checks");
    addPhase("package", "Test and package into target/");
    addPhase("install", "Verify and copy to the local repository");
    addPhase("compile", "Compile the main sources");
    addPhase("clean", "Delete the build's output");
    goals.toolGoals().forEach(this::addGoal);
    tasks.passOtherNamesUnlisted(name -> true, name -> command.forName(tasks.fullName(name), name));
  }

  private void addPhase(String phase, String description) {
    tasks.add(
        phase,
        Location.of(pom.file()),
        Metadata.ofDescription(description),
        command.forName(tasks.fullName(phase), phase));
  }

  private void addDefault(XmlElement goal) {
    String description = "Run the default goal: " + goal.text().replaceAll("\\s+", " ");
    addGoal(new PluginGoals.Goal("default", description, List.of(), goal.location()));
  }

  private void addGoal(PluginGoals.Goal goal) {
    tasks.add(
        goal.name(),
        goal.location(),
        Metadata.ofDescription(goal.description()),
        command.inOwnFolder(tasks.fullName(goal.name()), goal.words()));
  }
}
