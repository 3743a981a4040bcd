package jog.core.source.cmake;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import jog.core.data.DataProblem;
import jog.core.data.JsonReader;
import jog.core.data.Node;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.problem.Limits;
import jog.core.problem.RefusalException;

/** Reads a project's two preset files and those that they include, and resolves inheritance. */
final class PresetFiles {
  private static final int MAX_FILES = 1000;

  private static final List<String> INHERITED_FIELDS =
      List.of(
          "binaryDir",
          "generator",
          "toolchainFile",
          "condition",
          "configurePreset",
          "configuration",
          "targets");

  private final Host host;
  private final Path sourceFolder;
  private final Set<Path> files = new HashSet<>();
  private final List<Node> documents = new ArrayList<>();
  private int copiedValues;

  /** Throws a refusal if a file is broken. */
  PresetFiles(Host host, Path sourceFolder) {
    this.host = host;
    this.sourceFolder = sourceFolder;
    for (String name : List.of(CmakeReader.USER_PRESETS_NAME, CmakeReader.PRESETS_NAME)) {
      if (host.isFile(sourceFolder.resolve(name))) {
        addFile(sourceFolder.resolve(name), 0);
      }
    }
  }

  private void addFile(Path file, int depth) {
    if (depth > Limits.MAX_INCLUDE_DEPTH || files.size() >= MAX_FILES || !files.add(file)) {
      return;
    }
    Node document = JsonReader.parse(host.readText(file), file, /* lenient= */ true);
    documents.add(document);
    PresetMacros macros = PresetMacros.forFile(host, sourceFolder, file);
    for (Node include : document.get("include").items()) {
      Optional<Path> included =
          include.text().flatMap(path -> macros.expandPath(FilePaths.parent(file), path));
      if (included.isPresent() && !host.isFile(included.get())) {
        throw new RefusalException(
            include.location(), new CmakeProblem.MissingInclude(include.text().orElse("")));
      }
      included.ifPresent(path -> addFile(path, depth + 1));
    }
  }

  /** All presets of a kind, the user's first. */
  List<Preset> presets(Preset.Kind kind) {
    Map<String, Node> written = new LinkedHashMap<>();
    for (Node document : documents) {
      for (Node preset : document.get(kind.key() + "Presets").items()) {
        written.putIfAbsent(preset.text("name"), preset);
      }
    }
    Map<String, Preset> resolved = new HashMap<>();
    return written.values().stream().map(own -> resolve(kind, own, written, resolved, 0)).toList();
  }

  /** A preset's own fields win, and then those of the earlier parent. */
  private Preset resolve(
      Preset.Kind kind,
      Node own,
      Map<String, Node> written,
      Map<String, Preset> resolved,
      int depth) {
    String name = own.text("name");
    Preset known = resolved.get(name);
    if (known != null) {
      return known;
    } else if (depth > Limits.MAX_NESTING) {
      throw new RefusalException(own.location(), new CmakeProblem.InheritanceTooDeep(name));
    }
    Map<String, Node> fields = new HashMap<>();
    INHERITED_FIELDS.stream().filter(own::has).forEach(key -> fields.put(key, own.get(key)));
    Map<String, Node> environment = new HashMap<>();
    own.get("environment").fields().forEach(field -> environment.put(field.key(), field.value()));
    boolean isComplete = true;
    for (String parentName : own.get("inherits").texts()) {
      Node parentNode = written.get(parentName);
      if (parentNode == null) {
        isComplete = false;
        continue;
      }
      Preset parent = resolve(kind, parentNode, written, resolved, depth + 1);
      isComplete &= parent.isComplete();
      parent
          .fields()
          .forEach(
              (key, value) -> {
                // A null condition enables only the preset that has it.
                if (!(value instanceof Node.Empty)) {
                  fields.putIfAbsent(key, value);
                }
              });
      parent.environment().forEach(environment::putIfAbsent);
      copiedValues += parent.environment().size();
      if (copiedValues > Limits.MAX_VALUES) {
        throw new RefusalException(own.location(), new DataProblem.TooManyJsonValues());
      }
    }
    Preset preset = new Preset(kind, own, fields, environment, isComplete);
    resolved.put(name, preset);
    return preset;
  }
}
