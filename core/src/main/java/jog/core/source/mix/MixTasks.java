package jog.core.source.mix;

import java.nio.file.Path;
import java.util.List;
import jog.core.host.Host;
import jog.core.problem.Location;
import jog.core.source.spi.PrefixedTasks;
import jog.core.task.Metadata;
import jog.core.task.Recipe;
import jog.core.task.SourceKind;
import jog.core.task.TaskFile;

/** Chooses the tasks of a mix.exs, and their order. */
final class MixTasks {
  private final Path file;
  private final PrefixedTasks tasks;
  private final MixProject project;

  MixTasks(Host host, Path file) {
    this.file = file;
    this.tasks = new PrefixedTasks(SourceKind.MIX, file);
    this.project = MixProject.read(host, file, tasks::warn);
  }

  TaskFile collect() {
    addAliasNamed("setup");
    addCommand("deps.get", "Fetch the dependencies");
    addCommand("compile", "Compile the project");
    addCommand("test", "Run the tests");
    if (project.runsWithAny("phoenix")) {
      addCommand("phx.server", "Start the Phoenix server");
    }
    addCommand("format", "Format the code");
    // Ecto alone has no migrations, and often no database. The other two bring ecto_sql.
    if (project.runsWithAny("ecto_sql", "ecto_sqlite3", "ash_postgres")) {
      addAliasNamed("ecto.setup");
      addCommand("ecto.create", "Create the database");
      addCommand("ecto.migrate", "Run the pending migrations");
    }
    project.aliases().keySet().forEach(this::addAliasNamed);
    if (project.dependsOn("credo")) {
      addCommand("credo", "Lint with Credo");
    }
    if (project.dependsOn("dialyxir")) {
      addCommand("dialyzer", "Check the types with Dialyzer");
    }
    if (project.dependsOn("ex_doc")) {
      addCommand("docs", "Build the documentation");
    }
    project.ownTasks().forEach(this::addOwnTask);
    tasks.passOtherNames(this::recipe, "help", recipe("help"));
    return tasks.toFile();
  }

  /** An alias replaces the task of its name. */
  private void addCommand(String name, String description) {
    addAliasNamed(name);
    tasks.add(name, Location.of(file), Metadata.ofDescription(description), recipe(name));
  }

  private void addAliasNamed(String name) {
    MixAliases.Alias alias = project.aliases().get(name);
    if (alias != null) {
      tasks.add(
          name,
          alias.location(),
          Metadata.ofDescription(String.join(" && ", alias.steps())),
          new MixRecipe(name, file, alias.steps()));
    }
  }

  private void addOwnTask(MixTaskModule task) {
    String body = task.module() + ".run/1";
    Metadata metadata =
        Metadata.ofDescription(task.summary().filter(text -> !text.isEmpty()).orElse(body))
            .withVisibility(
                task.summary().isPresent()
                    ? Metadata.Visibility.LISTED
                    : Metadata.Visibility.HIDDEN);
    tasks.add(
        task.name(), task.location(), metadata, new MixRecipe(task.name(), file, List.of(body)));
  }

  private Recipe recipe(String name) {
    return new MixRecipe(name, file, List.of());
  }
}
