package jog.core.source.cmake;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.host.Os;
import jog.core.problem.Location;
import jog.core.problem.Problem;
import jog.core.problem.RefusalException;
import jog.core.source.spi.DelegatedRecipe;
import jog.core.source.spi.PrefixedTasks;
import jog.core.task.Delegation;
import jog.core.task.Metadata;
import jog.core.task.Recipe;
import jog.core.task.SourceKind;
import jog.core.task.TaskFile;

/** Makes the tasks of a CMake project. */
final class CmakeTasks {
  /** With more, they are mostly steps of the build, and run by name only. */
  private static final int MAX_LISTED_TARGETS = 8;

  private static final String DEFAULT_PRESET = "default";

  private final Host host;
  private final Location location;
  private final Path folder;
  private final PrefixedTasks tasks;
  private final UsablePresets presets;
  private final BuildTree plainTree;

  private CmakeTasks(Host host, Path file) {
    this.host = host;
    this.location = Location.of(file);
    this.folder = FilePaths.parent(file);
    this.tasks = new PrefixedTasks(SourceKind.CMAKE, file);
    this.presets = readPresets(host, folder, tasks);
    this.plainTree = BuildTree.plain(host, folder);
  }

  static TaskFile read(Host host, Path file) {
    CmakeLists lists = CmakeLists.read(host, FilePaths.parent(file));
    return lists.isTopLevel()
        ? new CmakeTasks(host, file).toFile(lists)
        : TaskFile.of(SourceKind.CMAKE, file, List.of());
  }

  /** The plain steps work without the presets. */
  private static UsablePresets readPresets(Host host, Path folder, PrefixedTasks tasks) {
    try {
      return UsablePresets.read(host, folder);
    } catch (RefusalException broken) {
      for (Problem problem : broken.problems()) {
        tasks.warn(
            Objects.requireNonNullElse(problem.location(), Location.of(folder)), problem.detail());
      }
      return new UsablePresets(host, folder);
    }
  }

  private TaskFile toFile(CmakeLists lists) {
    Optional<Preset> chosen = defaultPreset();
    BuildTree tree = chosen.map(this::treeOf).orElse(plainTree);
    String place = chosen.map(preset -> "the preset " + preset.name()).orElse("");
    List<String> build =
        chosen.flatMap(preset -> buildCommandFor(preset, preset)).orElse(tree.buildCommand());
    add(
        "configure",
        place.isEmpty()
            ? "Generate the build system in " + tree.folderArgument("") + "/"
            : "Configure with " + place,
        location,
        command("configure", tree.configureCommand()));
    add(
        "build",
        "Build, and configure first if needed",
        location,
        new CmakeRecipe(tree, List.of(), command("build", build)));
    chosen
        .flatMap(this::ownTestCommand)
        .or(() -> lists.testFolder().map(subfolder -> testCommand(tree, subfolder)))
        .ifPresent(test -> addTest(tree, build, test, lists.testOption()));
    add(
        "clean",
        "Delete what the build made",
        location,
        targetRecipe(tree, build, "clean", Delegation.to("cmake", "")));
    addPresets();
    addTargets(lists.targets(), tree, build);
    // A name with a colon is a preset's, and no target's.
    tasks.passOtherNamesUnlisted(
        name -> !name.contains(":"),
        name -> targetRecipe(tree, build, name, Delegation.to("cmake", "")));
    return tasks.toFile();
  }

  private void addTest(
      BuildTree tree, List<String> build, List<String> test, Optional<String> option) {
    add(
        "test",
        "Build and run the tests" + option.map(name -> ", with " + name + " on").orElse(""),
        location,
        new CmakeRecipe(option.map(tree::withOptionOn).orElse(tree), build, command("test", test)));
  }

  /** The preset named {@code default}, or else the only one that takes the plain build's folder. */
  private Optional<Preset> defaultPreset() {
    List<Preset> inPlainFolder =
        presets.of(Preset.Kind.CONFIGURE).stream()
            .filter(preset -> presets.binaryDir(preset).equals(plainTree.folder()))
            .toList();
    return presets
        .find(Preset.Kind.CONFIGURE, DEFAULT_PRESET)
        .or(() -> inPlainFolder.size() == 1 ? Optional.of(inPlainFolder.get(0)) : Optional.empty())
        .filter(preset -> treeOf(preset).folder().isPresent());
  }

  private Optional<List<String>> ownTestCommand(Preset configure) {
    return presets
        .find(Preset.Kind.TEST, configure.name())
        .filter(test -> test.text("configurePreset").equals(configure.name()))
        .map(test -> List.of("ctest", "--preset", test.name()));
  }

  /** An option may turn the tests off, and ctest would then pass having run none. */
  private List<String> testCommand(BuildTree tree, String subfolder) {
    List<String> words =
        new ArrayList<>(
            List.of(
                "ctest",
                "--test-dir",
                tree.folderArgument(subfolder),
                "--output-on-failure",
                "--no-tests=error"));
    if (host.os() == Os.WINDOWS) {
      // Visual Studio builds Debug by default, but ctest has no default.
      words.addAll(List.of("-C", "Debug"));
    }
    return words;
  }

  private void addPresets() {
    for (Preset preset : presets.of(Preset.Kind.WORKFLOW)) {
      addPreset(
          preset,
          "Run the steps of this preset",
          name -> command(name, List.of("cmake", "--workflow", "--preset", preset.name())));
    }
    for (Preset configure : presets.of(Preset.Kind.CONFIGURE)) {
      addPreset(
          configure,
          "Configure with this preset",
          name -> command(name, treeOf(configure).configureCommand()));
    }
    addPresetsAfterConfigure(Preset.Kind.BUILD, "Build with this preset", "cmake", "--build");
    for (Preset configure : presets.of(Preset.Kind.CONFIGURE)) {
      BuildTree tree = treeOf(configure);
      if (presets.buildPresetsOf(configure).isEmpty()
          && tree.folder().isPresent()
          && !tree.folder().equals(plainTree.folder())) {
        String name = "build:" + configure.name();
        add(
            name,
            "Build in this preset's folder",
            configure.own().location(),
            new CmakeRecipe(tree, List.of(), command(name, tree.buildCommand())));
      }
    }
    addPresetsAfterConfigure(Preset.Kind.TEST, "Build and test with this preset", "ctest");
    addPresetsAfterConfigure(Preset.Kind.PACKAGE, "Build and package with this preset", "cpack");
  }

  private void addPresetsAfterConfigure(Preset.Kind kind, String description, String... program) {
    for (Preset preset : presets.of(kind)) {
      Preset configure = presets.configurePresetOf(preset).orElseThrow();
      List<String> build =
          kind == Preset.Kind.BUILD
              ? List.of()
              : buildCommandFor(preset, configure).orElse(List.of());
      List<String> words = new ArrayList<>(List.of(program));
      words.addAll(List.of("--preset", preset.name()));
      addPreset(
          preset,
          description,
          name -> new CmakeRecipe(treeOf(configure), build, command(name, words)));
    }
  }

  /** Builds what a preset uses: with the build preset that matches it, or else in its folder. */
  private Optional<List<String>> buildCommandFor(Preset user, Preset configure) {
    String configuration = user.text("configuration");
    Predicate<Preset> fits =
        build ->
            build.text("configurePreset").equals(configure.name())
                && (configuration.isEmpty()
                    || build.text("configuration").isEmpty()
                    || build.text("configuration").equals(configuration));
    BuildTree tree = treeOf(configure);
    String[] flags =
        configuration.isEmpty() ? new String[0] : new String[] {"--config", configuration};
    return presets
        .find(Preset.Kind.BUILD, user.name())
        .filter(fits)
        .or(
            () ->
                presets.buildPresetsOf(configure).stream()
                    .filter(
                        build ->
                            build.get("targets").texts().isEmpty()
                                && build.text("configuration").equals(configuration))
                    .findFirst())
        .map(
            build ->
                Stream.concat(
                        Stream.of("cmake", "--build", "--preset", build.name()),
                        build.text("configuration").isEmpty()
                            ? Stream.of(flags)
                            : Stream.<String>empty())
                    .toList())
        .or(() -> tree.folder().map(known -> tree.buildCommand(flags)));
  }

  private void addPreset(Preset preset, String description, Function<String, Recipe> recipe) {
    String name = preset.kind().key() + ":" + preset.name();
    add(name, preset.summary().orElse(description), preset.own().location(), recipe.apply(name));
  }

  private void addTargets(List<CustomTarget> targets, BuildTree tree, List<String> build) {
    boolean areFew =
        targets.stream()
                .filter(CustomTarget::isRunByHand)
                .map(CustomTarget::name)
                .distinct()
                .count()
            <= MAX_LISTED_TARGETS;
    for (CustomTarget target : targets) {
      Delegation definition =
          new Delegation("cmake", "", List.of(), target.dependencies(), target.commands());
      Metadata metadata =
          Metadata.ofDescription(target.description())
              .withVisibility(
                  areFew && target.isRunByHand()
                      ? Metadata.Visibility.LISTED
                      : Metadata.Visibility.HIDDEN);
      tasks.add(
          target.name(),
          target.call().location(),
          metadata,
          targetRecipe(tree, build, target.name(), definition));
    }
  }

  private Recipe targetRecipe(
      BuildTree tree, List<String> build, String target, Delegation definition) {
    List<String> words = new ArrayList<>(build);
    words.addAll(List.of("--target", target));
    return new CmakeRecipe(
        tree, List.of(), new DelegatedRecipe(tasks.fullName(target), words, folder, definition));
  }

  private BuildTree treeOf(Preset configure) {
    return plainTree.forPreset(configure, presets.binaryDir(configure));
  }

  private DelegatedRecipe command(String name, List<String> words) {
    return new DelegatedRecipe(tasks.fullName(name), words, folder);
  }

  private void add(String name, String description, Location place, Recipe recipe) {
    tasks.add(name, place, Metadata.ofDescription(description), recipe);
  }
}
