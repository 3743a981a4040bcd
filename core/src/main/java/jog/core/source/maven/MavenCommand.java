package jog.core.source.maven;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.source.jvm.BuildTool;
import jog.core.source.spi.DelegatedRecipe;
import jog.core.task.Recipe;

/** How Maven is called for one pom. */
final class MavenCommand {
  /** The default lifecycle but {@code deploy}, which must not publish other modules unasked. */
  private static final Set<String> BUILD_PHASES =
      Set.of(
          "validate",
          "initialize",
          "generate-sources",
          "process-sources",
          "generate-resources",
          "process-resources",
          "compile",
          "process-classes",
          "generate-test-sources",
          "process-test-sources",
          "generate-test-resources",
          "process-test-resources",
          "test-compile",
          "process-test-classes",
          "test",
          "prepare-package",
          "package",
          "pre-integration-test",
          "integration-test",
          "post-integration-test",
          "verify",
          "install");

  private final Host host;
  private final Pom pom;
  private final Path buildRoot;

  MavenCommand(Host host, Pom pom) {
    this.host = host;
    this.pom = pom;
    this.buildRoot = topAggregator(host, pom).folder();
  }

  /** Follows {@code <modules>} upward, which need not be the way of {@code <parent>}. */
  private static Pom topAggregator(Host host, Pom pom) {
    Pom top = pom;
    List<Path> folders = BuildTool.foldersUpToTop(host, pom.folder());
    for (Path folder : folders.subList(1, folders.size())) {
      Optional<Pom> above = Pom.readIfUsable(host, folder.resolve(MavenReader.DEFAULT_NAME));
      if (above.isPresent() && above.get().hasModule(top.file())) {
        top = above.get();
      }
    }
    return top;
  }

  /**
   * Runs a phase or goal. A module's phase starts at the top of the build, since by itself a module
   * gets its siblings from the local repository, where they are missing or stale.
   */
  Recipe forName(String taskName, String phaseOrGoal) {
    if (!BUILD_PHASES.contains(phaseOrGoal) || !canBeSelected()) {
      return inOwnFolder(taskName, List.of(phaseOrGoal));
    }
    List<String> words = new ArrayList<>(BuildTool.MAVEN.command(host, buildRoot, buildRoot));
    words.addAll(List.of("-pl", modulePath(), "-am", phaseOrGoal));
    return new DelegatedRecipe(taskName, words, buildRoot);
  }

  Recipe inOwnFolder(String taskName, List<String> arguments) {
    List<String> words = new ArrayList<>(BuildTool.MAVEN.command(host, pom.folder(), buildRoot));
    if (!hasDefaultName()) {
      words.addAll(List.of("-f", "./" + FilePaths.name(pom.file())));
    }
    words.addAll(arguments);
    return new DelegatedRecipe(taskName, words, pom.folder());
  }

  /** Maven 3's {@code -pl} leaves out an aggregator's modules, and gives some signs a meaning. */
  private boolean canBeSelected() {
    String path = modulePath();
    return !path.isEmpty()
        && hasDefaultName()
        && !pom.packaging().equals("pom")
        && "-+!?".indexOf(path.charAt(0)) < 0
        && !path.contains(",")
        && !path.contains(":");
  }

  private boolean hasDefaultName() {
    return pom.file().endsWith(MavenReader.DEFAULT_NAME);
  }

  private String modulePath() {
    return buildRoot.relativize(pom.folder()).toString();
  }
}
