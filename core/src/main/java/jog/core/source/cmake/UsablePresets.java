package jog.core.source.cmake;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import jog.core.data.Node;
import jog.core.host.Host;
import jog.core.host.Os;
import jog.core.source.spi.DelegatedRecipe;

/** The presets that CMake would accept on this machine. */
final class UsablePresets {
  private final Host host;
  private final Path folder;
  private final Map<Preset.Kind, Map<String, Preset>> byKind = new EnumMap<>(Preset.Kind.class);
  private final Map<String, List<Preset>> buildsByConfigurePreset = new HashMap<>();

  /** Starts with none. */
  UsablePresets(Host host, Path folder) {
    this.host = host;
    this.folder = folder;
  }

  /** Throws a refusal if a preset file is broken. */
  static UsablePresets read(Host host, Path folder) {
    UsablePresets usable = new UsablePresets(host, folder);
    PresetFiles files = new PresetFiles(host, folder);
    // Each kind refers only to those before it.
    for (Preset.Kind kind : Preset.Kind.values()) {
      Map<String, Preset> byName = new LinkedHashMap<>();
      files.presets(kind).stream()
          .filter(usable::isUsable)
          .forEach(preset -> byName.put(preset.name(), preset));
      usable.byKind.put(kind, byName);
    }
    for (Preset build : usable.of(Preset.Kind.BUILD)) {
      usable
          .buildsByConfigurePreset
          .computeIfAbsent(build.text("configurePreset"), name -> new ArrayList<>())
          .add(build);
    }
    return usable;
  }

  Collection<Preset> of(Preset.Kind kind) {
    return byKind.getOrDefault(kind, Map.of()).values();
  }

  Optional<Preset> find(Preset.Kind kind, String name) {
    return Optional.ofNullable(byKind.getOrDefault(kind, Map.of()).get(name));
  }

  /** The configure preset that a preset uses, or is. */
  Optional<Preset> configurePresetOf(Preset preset) {
    return preset.kind() == Preset.Kind.CONFIGURE
        ? Optional.of(preset)
        : find(Preset.Kind.CONFIGURE, preset.text("configurePreset"));
  }

  List<Preset> buildPresetsOf(Preset configure) {
    return buildsByConfigurePreset.getOrDefault(configure.name(), List.of());
  }

  /** Empty if it has none, or jog cannot expand it. */
  Optional<Path> binaryDir(Preset configure) {
    return configure
        .get("binaryDir")
        .text()
        .flatMap(
            text ->
                PresetMacros.forPreset(host, folder, configure, configure)
                    .expandPath(folder, text));
  }

  private boolean isUsable(Preset preset) {
    if (preset.own().text("hidden").equals("true")
        || !DelegatedRecipe.isSafeName(preset.name())
        || usesVendorMacro(preset)) {
      return false;
    } else if (preset.kind() == Preset.Kind.WORKFLOW) {
      return preset.own().get("steps").items().stream().allMatch(this::isUsableStep);
    }
    return configurePresetOf(preset)
        .filter(configure -> hasGenerator(configure.text("generator")))
        .map(
            configure ->
                new PresetCondition(PresetMacros.forPreset(host, folder, preset, configure)))
        .filter(condition -> condition.mayHold(preset.get("condition")))
        .isPresent();
  }

  private boolean isUsableStep(Node step) {
    return Stream.of(Preset.Kind.values())
        .anyMatch(
            kind ->
                kind.key().equals(step.text("type")) && find(kind, step.text("name")).isPresent());
  }

  /** Only the IDE that defines such a macro can use the preset. */
  private static boolean usesVendorMacro(Preset preset) {
    Stream<Node> variables =
        preset.own().get("cacheVariables").fields().stream()
            .flatMap(field -> Stream.of(field.value(), field.value().get("value")));
    return Stream.of(
            preset.fields().values().stream(), preset.environment().values().stream(), variables)
        .flatMap(values -> values)
        .anyMatch(value -> value.text().orElse("").contains("$vendor{"));
  }

  private boolean hasGenerator(String generator) {
    if (Stream.of("Visual Studio", "NMake", "MinGW", "MSYS", "Borland")
        .anyMatch(generator::startsWith)) {
      return host.os() == Os.WINDOWS;
    }
    return !generator.equals("Xcode") || host.os() == Os.MACOS;
  }
}
