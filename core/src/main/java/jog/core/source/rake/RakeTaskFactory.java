package jog.core.source.rake;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.problem.Location;
import jog.core.problem.Problem;
import jog.core.source.rake.RakeRecipe.Arguments;
import jog.core.source.spi.DelegatedRecipe;
import jog.core.source.spi.PrefixedTasks;
import jog.core.task.Delegation;
import jog.core.task.Metadata;
import jog.core.task.Recipe;
import jog.core.task.SourceKind;
import jog.core.task.TaskFile;

/** Makes jog's tasks for a Rakefile. */
final class RakeTaskFactory {
  /** Listed first, and also without a description. */
  private static final List<String> NEWCOMER_TASKS = List.of("default", "test", "spec");

  /** A project that describes one of these wants it run, more than a command of Rails. */
  private static final Set<String> BEFORE_RAILS_TASKS = Set.of("setup", "build", "check", "lint");

  private static final String BUNDLE_INSTALL = "bundle-install";

  private final Host host;
  private final Path file;
  private final Path folder;
  private final RubyPrograms programs;
  private final List<String> rake;
  private final PrefixedTasks tasks;

  /**
   * Prepares for one file.
   *
   * @param isDefaultFile whether rake finds it by itself, in its folder
   */
  RakeTaskFactory(Host host, Path file, boolean isDefaultFile) {
    this.host = host;
    this.file = file;
    this.folder = FilePaths.parent(file);
    this.programs = new RubyPrograms(host, folder);
    this.rake = new ArrayList<>(programs.command("rake"));
    if (!isDefaultFile) {
      rake.addAll(List.of("-f", "./" + FilePaths.name(file)));
    }
    this.tasks = new PrefixedTasks(SourceKind.RAKE, file);
  }

  TaskFile create() {
    RakefileParser.Result parsed = RakefileParser.parse(host, file);
    for (String name : NEWCOMER_TASKS) {
      parsed.tasks().stream().filter(task -> task.name().equals(name)).forEach(this::add);
    }
    Set<String> declaredNames =
        parsed.tasks().stream().map(RakeTask::name).collect(Collectors.toSet());
    if (parsed.isRailsApplication()) {
      parsed.tasks().stream()
          .filter(task -> BEFORE_RAILS_TASKS.contains(task.name()))
          .forEach(this::add);
      addRailsTasks(declaredNames);
    }
    if (programs.hasBundle() && !declaredNames.contains(BUNDLE_INSTALL)) {
      tasks.addCommand(BUNDLE_INSTALL, "Install the Gemfile's gems", List.of("bundle", "install"));
    }
    parsed.tasks().forEach(this::add);
    for (Problem problem : parsed.problems()) {
      tasks.warn(
          Objects.requireNonNullElse(problem.location(), Location.of(file)), problem.detail());
    }
    tasks.passOtherNames(
        this::unlistedRecipe,
        "list-tasks",
        new DelegatedRecipe(
            tasks.fullName("list-tasks"), with(rake, "-T"), folder, Delegation.to("rake", "")));
    return tasks.toFile();
  }

  private void add(RakeTask task) {
    Metadata metadata = Metadata.ofDescription(task.description());
    boolean isListed = task.isDescribed() || NEWCOMER_TASKS.contains(task.name());
    tasks.add(
        task.name(),
        task.location(),
        isListed ? metadata : metadata.withVisibility(Metadata.Visibility.HIDDEN),
        recipe(rake, task.name(), task.definition(), task.arguments(), task.location()));
  }

  private Recipe unlistedRecipe(String name) {
    Arguments arguments = name.endsWith("]") ? Arguments.NONE : Arguments.IN_BRACKETS;
    return recipe(rake, name, Delegation.to("rake", ""), arguments, Location.of(file));
  }

  private Recipe recipe(
      List<String> program,
      String name,
      Delegation definition,
      Arguments arguments,
      Location location) {
    return new RakeRecipe(
        new DelegatedRecipe(tasks.fullName(name), with(program, name), folder, definition),
        arguments,
        location);
  }

  private void addRailsTasks(Set<String> declaredNames) {
    List<String> rails = programs.command("rails");
    Map<String, String> commands = new LinkedHashMap<>();
    commands.put("server", "Start the development server");
    if (host.isFolder(folder.resolve("test"))) {
      commands.put("test", "Run the tests");
    }
    commands.put("console", "Open a console in the application");
    commands.put("routes", "Show the routes");
    // The project's own task of such a name is another thing than the command of Rails.
    commands.keySet().removeAll(declaredNames);
    commands.forEach(
        (name, description) -> addRailsTask(rails, name, description, Arguments.APPENDED));
    if (host.isFolder(folder.resolve("spec")) && programs.isInBundle("rspec-rails")) {
      addRailsTask(rails, "spec", "Run the specs", Arguments.NONE);
    }
    if (host.isFolder(folder.resolve("db"))) {
      addRailsTask(rails, "db:setup", "Create and seed the database", Arguments.NONE);
      addRailsTask(rails, "db:migrate", "Run the pending migrations", Arguments.NONE);
      addRailsTask(rails, "db:rollback", "Undo the last migration", Arguments.NONE);
    }
  }

  private void addRailsTask(
      List<String> rails, String name, String description, Arguments arguments) {
    Location location = Location.of(file);
    tasks.add(
        name,
        location,
        Metadata.ofDescription(description),
        recipe(rails, name, Delegation.to("rails", ""), arguments, location));
  }

  private static List<String> with(List<String> words, String last) {
    return Stream.concat(words.stream(), Stream.of(last)).toList();
  }
}
