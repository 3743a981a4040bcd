package jog.core.source.compose;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import jog.core.host.Host;
import jog.core.problem.Location;
import jog.core.source.spi.DelegatedRecipe;
import jog.core.source.spi.EmbeddedArgumentsRecipe;
import jog.core.source.spi.PrefixedTasks;
import jog.core.task.Delegation;
import jog.core.task.Metadata;
import jog.core.task.Recipe;
import jog.core.task.SourceKind;
import jog.core.task.TaskFile;

/** Chooses the tasks of a Compose project. */
final class ComposeTasks {
  /** A service with one of these names gets {@code service:} before it. */
  private static final Set<String> COMMANDS = Set.of("up", "down", "build", "logs", "watch");

  private static final int MAX_DESCRIPTION_LENGTH = 45;

  private final Host host;
  private final ComposeFiles files;
  private final PrefixedTasks tasks;
  private final List<String> program;

  ComposeTasks(Host host, Path file) {
    this.host = host;
    this.files = ComposeFiles.of(host, file);
    this.tasks = new PrefixedTasks(SourceKind.COMPOSE, file);
    this.program = ComposeProgram.words(host);
  }

  TaskFile collect() {
    ComposeServiceLoader loader = new ComposeServiceLoader(host, tasks::warn);
    Map<String, ComposeService> services = loader.load(files);
    if (services.isEmpty() && loader.isComplete()) {
      return tasks.toFile();
    }
    addCommand("up", Metadata.ofDescription("Create and start the services"));
    addCommand("down", Metadata.ofDescription("Stop and remove the containers"));
    Metadata build = Metadata.ofDescription("Build the services' images");
    if (services.values().stream().anyMatch(ComposeService::builds)) {
      addCommand("build", build);
    } else if (!loader.isComplete()) {
      addCommand("build", build.withVisibility(Metadata.Visibility.HIDDEN));
    }
    if (services.values().stream().anyMatch(ComposeService::watches)) {
      addCommand(
          "watch", Metadata.ofDescription("Start the services, and update them as files change"));
    }
    addCommand("logs", Metadata.ofDescription("Show the services' output"));
    services.forEach(this::addService);
    if (!loader.isComplete()) {
      // No service's name has a colon.
      String listing = "service:list";
      tasks.passOtherNames(
          name -> start(name, name.replaceFirst("^service:(?=\\w)", ""), List.of()),
          listing,
          command(listing, List.of("config", "--services")));
    }
    return tasks.toFile();
  }

  private void addCommand(String name, Metadata metadata) {
    tasks.add(name, Location.of(files.main()), metadata, command(name, List.of(name)));
  }

  private void addService(String name, ComposeService service) {
    String taskName = COMMANDS.contains(name) ? "service:" + name : name;
    String withImage = "Start " + name + " (" + service.image() + ")";
    boolean showsImage =
        !service.image().isEmpty()
            && !service.image().contains("$")
            && withImage.length() <= MAX_DESCRIPTION_LENGTH;
    tasks.add(
        taskName,
        service.location(),
        Metadata.ofDescription(showsImage ? withImage : "Start " + name),
        start(taskName, name, service.dependencies()));
  }

  private Recipe command(String name, List<String> words) {
    return new DelegatedRecipe(
        tasks.fullName(name), commandLine(words), files.folder(), delegation(List.of()));
  }

  /** Compose 1 takes a flag after a service's name for another service. */
  private Recipe start(String taskName, String service, List<String> dependencies) {
    return new EmbeddedArgumentsRecipe(
        tasks.fullName(taskName),
        arguments ->
            commandLine(
                Stream.of(List.of("up"), arguments, List.of(service))
                    .flatMap(List::stream)
                    .toList()),
        files.folder(),
        delegation(dependencies));
  }

  private List<String> commandLine(List<String> words) {
    return Stream.of(program, files.flags(), words).flatMap(List::stream).toList();
  }

  private Delegation delegation(List<String> dependencies) {
    return new Delegation(String.join(" ", program), "", List.of(), dependencies, List.of());
  }
}
