package jog.core.source.rake;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.problem.Limits;
import jog.core.problem.Location;
import jog.core.problem.Problem;
import jog.core.problem.RefusalException;
import jog.core.source.rake.RubyToken.Kind;

/**
 * Finds the tasks that a Rakefile, and the files that it loads, define by literal names. It takes
 * every condition as true, and enters no loop or method.
 */
final class RakefileParser {
  private static final Set<String> BRANCHES = Set.of("if", "unless", "begin", "case");

  /**
   * What the files define.
   *
   * @param tasks in the order of the files, with those that a library adds implicitly last
   * @param problems why a loaded file could not be read
   */
  record Result(List<RakeTask> tasks, boolean isRailsApplication, List<Problem> problems) {}

  /**
   * Where a statement stands.
   *
   * @param prefix its namespaces, with a colon after each
   * @param depth how many blocks and files hold it
   */
  private record Scope(Path file, String source, String prefix, int depth) {
    Scope inside(String namespace) {
      return new Scope(file, source, prefix + namespace, depth + 1);
    }
  }

  private final Host host;
  private final RakeImports imports;
  private final Map<String, RakeTask> tasks = new LinkedHashMap<>();
  private final Set<String> mainNames = new HashSet<>();
  private final Set<Path> loaded = new HashSet<>();
  private final Deque<Path> deferred = new ArrayDeque<>();
  private final List<Problem> problems = new ArrayList<>();
  private String pendingDescription = "";
  private boolean isRailsApplication;

  private RakefileParser(Host host, Path folder) {
    this.host = host;
    this.imports = new RakeImports(host, folder);
  }

  static Result parse(Host host, Path rakefile) {
    RakefileParser parser = new RakefileParser(host, FilePaths.parent(rakefile));
    parser.loaded.add(rakefile);
    parser.read(rakefile, "", 0);
    parser.deferred.addAll(parser.imports.matching("rakelib/*.rake"));
    while (!parser.deferred.isEmpty()) {
      parser.load(parser.deferred.removeFirst(), "", 0);
    }
    List<RakeTask> tasks = new ArrayList<>(parser.tasks.values());
    tasks.sort(Comparator.comparing(task -> !parser.mainNames.contains(task.name())));
    return new Result(tasks, parser.isRailsApplication, parser.problems);
  }

  private void load(Path file, String prefix, int depth) {
    try {
      if (loaded.add(file)) {
        read(file, prefix, depth);
      }
    } catch (RefusalException unreadable) {
      problems.addAll(unreadable.problems());
    }
  }

  private void read(Path file, String prefix, int depth) {
    String source = host.readText(file).replace("\r\n", "\n");
    readBlock(RubyGroups.nest(RubyLexer.tokenize(source)), new Scope(file, source, prefix, depth));
  }

  private void readBlock(List<RubyToken> tokens, Scope scope) {
    if (scope.depth > Limits.MAX_NESTING) {
      return;
    }
    boolean isInRescue = false;
    for (List<RubyToken> statement : RubyCall.statements(tokens)) {
      RubyToken first = statement.get(0);
      if (first.is(Kind.WORD, "rescue")) {
        // It holds stand-ins for the tasks of a missing gem.
        isInRescue = true;
      } else if (first.is(Kind.WORD, "else") || first.is(Kind.WORD, "ensure")) {
        isInRescue = false;
      } else if (!isInRescue) {
        readStatement(statement, scope);
      }
    }
  }

  private void readStatement(List<RubyToken> statement, Scope scope) {
    RubyToken first = statement.get(0);
    if (first.kind() == Kind.GROUP && BRANCHES.contains(first.text())) {
      readBlock(first.children(), scope.inside(""));
      return;
    }
    RubyCall call = RubyCall.parse(statement).orElse(null);
    if (call == null) {
      return;
    }
    switch (call.name()) {
      case "desc" -> pendingDescription = description(call, scope);
      case "task", "multitask" -> defineTask(call, scope, scope.prefix);
      // A file's name is its path in any namespace.
      case "file" -> defineTask(call, scope, "");
      case "namespace" ->
          call.literalArgument()
              .ifPresent(name -> readBlock(call.blockBody(), scope.inside(name + ":")));
      case "Rake.add_rakelib" ->
          call.literalArgument()
              .ifPresent(folder -> deferred.addAll(imports.matching(folder + "/*.rake")));
      default -> readOtherCall(call, statement, scope);
    }
  }

  private static String description(RubyCall call, Scope scope) {
    List<RubyToken> tokens = call.arguments().stream().findFirst().orElse(List.of());
    return tokens.stream().anyMatch(RubyToken::isString)
        ? tokens.stream()
            .filter(RubyToken::isString)
            .map(RubyToken::text)
            .collect(Collectors.joining())
        : RubyCall.asWritten(tokens, scope.source);
  }

  private String takeDescription() {
    String description = pendingDescription;
    pendingDescription = "";
    return description;
  }

  private void defineTask(RubyCall call, Scope scope, String prefix) {
    String description = takeDescription();
    RakeSignature.parse(call, scope.source)
        .ifPresent(
            signature -> {
              mainNames.add(prefix + signature.name());
              task(prefix + signature.name(), call, scope)
                  .add(signature, description, body(call, scope));
            });
  }

  /** The block's code, without its indentation. */
  private static String body(RubyCall call, Scope scope) {
    List<RubyToken> tokens = call.blockBody();
    if (tokens.isEmpty()) {
      return "";
    }
    RubyToken block = call.block().orElseThrow();
    int end = block.end() - (block.text().equals("do") ? "end" : "}").length();
    int start = Math.min(tokens.get(0).start(), end);
    return scope.source.substring(start, end).stripTrailing().stripIndent().strip();
  }

  private void readOtherCall(RubyCall call, List<RubyToken> statement, Scope scope) {
    RakeLibraries.taskClass(call.name()).ifPresent(type -> defineWith(type, call, scope));
    for (RakeLibraries.Entry entry : RakeLibraries.fixedTasks(call)) {
      defineSideTask(entry.name(), entry.description(), call, scope);
    }
    if (call.name().equals("Rails.application.load_tasks")
        || call.name().endsWith("::Application.load_tasks")) {
      isRailsApplication = true;
      imports.matching("lib/tasks/**/*.rake").forEach(file -> load(file, "", scope.depth + 1));
    }
    List<Path> files = imports.loadedBy(statement, scope.file);
    if (!files.isEmpty() && RakeImports.isDeferred(statement)) {
      deferred.addAll(files);
    } else {
      files.forEach(file -> load(file, scope.prefix, scope.depth + 1));
    }
    // A call that jog does not know may define a task, which would take the description.
    if (call.block().isPresent() || call.name().endsWith(".new")) {
      pendingDescription = "";
    }
  }

  private void defineWith(RakeLibraries.TaskClass type, RubyCall call, Scope scope) {
    String given = takeDescription();
    Optional<RakeSignature> parsed =
        call.arguments().isEmpty()
            ? Optional.of(RakeSignature.of(type.task().name()))
            : RakeSignature.parse(call, scope.source);
    // RDoc::Task takes its names as `rdoc: "name"`, which is no prerequisite.
    if (parsed.isEmpty()
        || (type.task().name().equals("rdoc") && !parsed.get().prerequisites().isEmpty())) {
      return;
    }
    String name = call.attribute("name").orElse(parsed.get().name());
    RakeSignature signature = parsed.get();
    // Cucumber takes a description where the others take the task's parameters.
    if (type.task().name().equals("cucumber") && call.arguments().size() > 1) {
      given = RubyCall.literal(call.arguments().get(1)).orElse(given);
      signature = RakeSignature.of(name);
    }
    String usual = type.task().description();
    String description =
        call.attribute("description")
            .orElse(type.keepsDescription() && !given.isEmpty() ? given : usual);
    mainNames.add(scope.prefix + name);
    task(scope.prefix + name, call, scope).add(signature, description, "");
    for (RakeLibraries.Entry subtask : type.subtasks()) {
      defineSideTask(name + ":" + subtask.name(), subtask.description(), call, scope);
    }
  }

  private void defineSideTask(String name, String description, RubyCall call, Scope scope) {
    List<String> parameters = name.equals("release") ? List.of("remote") : List.of();
    task(scope.prefix + name, call, scope)
        .add(new RakeSignature(name, parameters, List.of()), description, "");
  }

  private RakeTask task(String name, RubyCall call, Scope scope) {
    Location location = new Location(scope.file, call.line(), 0);
    Limits.checkCount(tasks.keySet(), "tasks", location);
    return tasks.computeIfAbsent(name, unused -> new RakeTask(name, location));
  }
}
