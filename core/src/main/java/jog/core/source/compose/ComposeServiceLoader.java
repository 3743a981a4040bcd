package jog.core.source.compose;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import jog.core.data.Node;
import jog.core.data.YamlReader;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.problem.Limits;
import jog.core.problem.Problem;
import jog.core.problem.RefusalException;

/** Collects the services of Compose's files, following {@code include} and {@code extends}. */
final class ComposeServiceLoader {
  private final Host host;
  private final Consumer<Problem> problems;
  private final Map<Path, YamlReader.TaggedDocuments> parsed = new HashMap<>();
  private final Set<List<Path>> included = new HashSet<>();
  private boolean isComplete = true;

  /** What is wrong with an included or extended file goes to {@code problems}. */
  ComposeServiceLoader(Host host, Consumer<Problem> problems) {
    this.host = host;
    this.problems = problems;
  }

  /** False if the last load met a file that it could not read. */
  boolean isComplete() {
    return isComplete;
  }

  /** The services by name, in the order of their files. */
  Map<String, ComposeService> load(ComposeFiles files) {
    List<Path> paths = new ArrayList<>();
    for (String path : files.paths()) {
      Optional<Path> file = ComposeFiles.localFile(host, files.folder(), path);
      if (file.isPresent() && host.fileKind(file.get()) == Host.FileKind.ABSENT) {
        throw new RefusalException(
            files.origin(), new ComposeProblem.MissingFile(ComposeFileVariable.NAME, path));
      }
      file.ifPresentOrElse(paths::add, () -> isComplete = false);
    }
    return paths.isEmpty() ? Map.of() : merge(paths, FilePaths.parent(paths.get(0)), 0);
  }

  private Map<String, ComposeService> merge(List<Path> files, Path projectFolder, int depth) {
    Map<String, ComposeService> services = new LinkedHashMap<>();
    for (Path path : files) {
      YamlReader.TaggedDocuments file = parse(path);
      for (Node document : file.documents()) {
        requireMap(document, ComposeProblem.Part.FILE);
        Node declared = document.get("services");
        if (ComposeService.discardsEarlier(declared, file)) {
          services.clear();
        }
        for (Node include : document.get("include").items()) {
          include(include, projectFolder, depth + 1)
              .forEach((name, service) -> services.merge(name, service, ComposeService::with));
        }
        if (!ComposeService.isReset(declared, file)) {
          requireMap(declared, ComposeProblem.Part.SERVICES);
          for (Node.Field field : declared.fields()) {
            mergeService(field, new Scope(file, declared, projectFolder), services);
          }
        }
      }
    }
    return services;
  }

  /** Where a definition's {@code extends} looks for a service, and for a file. */
  private record Scope(YamlReader.TaggedDocuments file, Node services, Path folder) {}

  private void mergeService(Node.Field field, Scope scope, Map<String, ComposeService> services) {
    if (ComposeService.discardsEarlier(field.value(), scope.file())) {
      services.remove(field.key());
    }
    if (ComposeService.isName(field.key())
        && !ComposeService.isReset(field.value(), scope.file())) {
      ComposeService earlier =
          services.getOrDefault(field.key(), ComposeService.empty(field.location()));
      services.put(field.key(), apply(earlier, field, scope, 0));
    }
  }

  /** Merges a definition, after the one that it extends, into what is known of a service. */
  private ComposeService apply(ComposeService earlier, Node.Field field, Scope scope, int depth) {
    Node definition = field.value();
    ComposeService base = earlier;
    if (definition.has("extends") && depth < Limits.MAX_INCLUDE_DEPTH) {
      Node reference = definition.get("extends");
      String name = reference.text().orElse(reference.text("service"));
      Optional<Scope> other =
          reference.has("file")
              ? extendedScope(reference.get("file"), scope, name)
              : Optional.of(scope);
      if (other.isPresent()) {
        Node.Field extended =
            new Node.Field(name, other.get().services().get(name), field.location());
        base = apply(earlier, extended, other.get(), depth + 1);
      }
    }
    return base.without(key -> ComposeService.discardsEarlier(definition.get(key), scope.file()))
        .with(ComposeService.of(field, scope.file()));
  }

  private Optional<Scope> extendedScope(Node path, Scope scope, String service) {
    return find(path, scope.folder(), "extends")
        .flatMap(
            found ->
                orWarn(
                    () -> {
                      YamlReader.TaggedDocuments file = parse(found);
                      return file.documents().stream()
                          .map(document -> document.get("services"))
                          .filter(services -> services.has(service))
                          .findFirst()
                          .map(services -> new Scope(file, services, FilePaths.parent(found)));
                    }));
  }

  /** An entry is a path, or has under {@code path} a file and those that override it. */
  private Map<String, ComposeService> include(Node entry, Path folder, int depth) {
    Node paths = entry.has("path") ? entry.get("path") : entry;
    List<Path> files = new ArrayList<>();
    for (Node path : paths instanceof Node.Sequence ? paths.items() : List.of(paths)) {
      find(path, folder, "include").ifPresent(files::add);
    }
    isComplete &= depth <= Limits.MAX_INCLUDE_DEPTH;
    if (files.isEmpty()
        || depth > Limits.MAX_INCLUDE_DEPTH
        || !included.add(files.stream().map(host::realPath).toList())) {
      return Map.of();
    }
    Path projectFolder =
        ComposeFiles.localFile(host, folder, entry.text("project_directory"))
            .orElse(FilePaths.parent(files.get(0)));
    return orWarn(() -> Optional.of(merge(files, projectFolder, depth))).orElse(Map.of());
  }

  private Optional<Path> find(Node path, Path folder, String key) {
    String written = path.text().orElse("");
    Optional<Path> file = ComposeFiles.localFile(host, folder, written);
    if (file.isPresent() && !host.exists(file.get())) {
      problems.accept(
          Problem.warning(path.location(), new ComposeProblem.MissingFile(key, written)));
    }
    // Reading a pipe or a device could wait for ever.
    Optional<Path> readable = file.filter(host::isFile);
    isComplete &= readable.isPresent();
    return readable;
  }

  private <T> Optional<T> orWarn(Supplier<Optional<T>> read) {
    try {
      return read.get();
    } catch (RefusalException broken) {
      broken.problems().forEach(problems);
      isComplete = false;
      return Optional.empty();
    }
  }

  /** Many services may extend one file, so it is parsed once, even if it is broken. */
  private YamlReader.TaggedDocuments parse(Path file) {
    YamlReader.TaggedDocuments documents = parsed.get(file);
    if (documents == null) {
      parsed.put(file, YamlReader.parseWithTags("", file));
      documents = YamlReader.parseWithTags(host.readText(file), file);
      parsed.put(file, documents);
    }
    return documents;
  }

  private static void requireMap(Node node, ComposeProblem.Part part) {
    if (node instanceof Node.Scalar || node instanceof Node.Sequence) {
      throw new RefusalException(node.location(), new ComposeProblem.NotAMap(part));
    }
  }
}
