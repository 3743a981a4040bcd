package jog.core.source.cargo;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.problem.Location;
import jog.core.problem.RefusalException;
import jog.core.shell.PosixQuoting;
import jog.core.source.spi.DelegatedRecipe;
import jog.core.source.spi.PrefixedTasks;
import jog.core.task.Delegation;
import jog.core.task.Metadata;
import jog.core.task.SourceKind;
import jog.core.task.TaskFile;

/** Chooses the tasks of a Cargo.toml, and their order. */
final class CargoTasks {
  /** More binaries than this come last, so that they push no other task off the first screen. */
  private static final int FEW_BINARIES = 5;

  private final Path folder;
  private final PrefixedTasks tasks;
  private final CargoSelection selection;
  private final Map<String, CargoAliases.Alias> aliases;

  private CargoTasks(Host host, Path file) {
    folder = FilePaths.parent(file);
    tasks = new PrefixedTasks(SourceKind.CARGO, file);
    selection = CargoSelection.read(host, file, tasks::warn);
    aliases = CargoAliases.read(host, folder, tasks::warn);
  }

  static TaskFile read(Host host, Path file) {
    if (!file.endsWith(CargoReader.MANIFEST)) {
      throw new RefusalException(Location.of(file), new CargoProblem.OtherManifestName());
    }
    return new CargoTasks(host, file).collect();
  }

  private TaskFile collect() {
    List<CargoBinary> binaries = CargoBinary.allOf(selection);
    Optional<CargoBinary> main = binaries.stream().filter(CargoBinary::isDefault).findFirst();
    addCommand("build", "Compile for debugging", "build");
    addCommand("test", "Run the tests", "test");
    if (selection.leavesOutMembers()) {
      addCommand("test-workspace", "Run the tests of every member", "test", "--workspace");
    }
    if (main.isPresent()) {
      addBinary("run", main.get(), /* isListed= */ true);
    } else if (binaries.size() <= FEW_BINARIES) {
      addBinaries(binaries, /* isListed= */ true);
    }
    addCommand("build-release", "Compile with optimizations", "build", "--release");
    addCommand("check", "Look for errors, without a full build", "check");
    addCommand("clippy", "Lint with Clippy", "clippy");
    addCommand("fmt", "Format the code", "fmt");
    aliases.values().stream()
        .filter(alias -> !alias.isPersonal())
        .forEach(alias -> addAlias(alias, /* isListed= */ true));
    if (selection.hasBenches()) {
      addCommand("bench", "Run the benchmarks", "bench");
    }
    addCommand("doc", "Build the documentation", "doc");
    addCommand("clean", "Remove what cargo has built", "clean");
    addBinaries(binaries, main.isEmpty());
    aliases.values().forEach(alias -> addAlias(alias, /* isListed= */ false));
    return tasks.toFile();
  }

  /** An alias can replace an external command, such as {@code fmt}. */
  private void addCommand(String name, String description, String... words) {
    CargoAliases.Alias alias = aliases.get(name);
    if (alias != null) {
      addAlias(alias, /* isListed= */ true);
    } else {
      tasks.addCommand(
          name, description, Stream.concat(Stream.of("cargo"), Stream.of(words)).toList());
    }
  }

  private void addBinaries(List<CargoBinary> binaries, boolean isListed) {
    binaries.forEach(binary -> addBinary("run:" + binary.label(), binary, isListed));
  }

  private void addBinary(String name, CargoBinary binary, boolean isListed) {
    tasks.add(
        name,
        binary.location(),
        metadata("Build and run " + binary.label(), isListed),
        new DelegatedRecipe(tasks.fullName(name), binary.words(), folder));
  }

  private void addAlias(CargoAliases.Alias alias, boolean isListed) {
    String body =
        "cargo "
            + (alias.isList()
                ? PosixQuoting.joinWords(alias.words())
                : alias.words().get(0).strip());
    Delegation definition = new Delegation("cargo", "", List.of(), List.of(), List.of(body));
    tasks.add(
        alias.name(),
        alias.location(),
        metadata(body, isListed),
        new DelegatedRecipe(
            tasks.fullName(alias.name()), List.of("cargo", alias.name()), folder, definition));
  }

  private static Metadata metadata(String description, boolean isListed) {
    return Metadata.ofDescription(description)
        .withVisibility(isListed ? Metadata.Visibility.LISTED : Metadata.Visibility.HIDDEN);
  }
}
