package jog.app.repl;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.host.SearchPath;
import jog.core.plan.Target;
import jog.core.source.Project;
import jog.core.source.npm.LocalPrograms;
import jog.core.store.Config;
import jog.core.task.EnvVar;
import jog.core.task.Task;
import jog.core.task.Variable;
import jog.core.text.ControlCharacters;
import jog.core.text.Line;
import jog.tui.editor.LineHandler;

/** What Tab offers in the REPL. */
final class ReplCompleter {
  private final Project project;
  private final Session session;
  private final Host host;
  private final Map<String, LineHandler.Candidate> found = new LinkedHashMap<>();

  private ReplCompleter(Session session) {
    this.session = session;
    this.project = session.project();
    this.host = project.host();
  }

  static List<LineHandler.Candidate> of(Session session, String before, String word) {
    ReplCompleter completions = new ReplCompleter(session);
    String command = before.replaceFirst("(?s)^.*[;&|\n(]", "").strip();
    completions.add(
        command.isEmpty() ? List.of() : List.of(command.split("\\s+")),
        word,
        before.stripTrailing().matches("(?s).*[^|]\\|"));
    return List.copyOf(completions.found.values());
  }

  /** Where the shell looks for programs in this project. */
  static SearchPath programs(Host host) {
    return SearchPath.of(
        host.withEnv(EnvVar.toMap(LocalPrograms.pathVariable(host, host.directory()))));
  }

  private void add(List<String> before, String word, boolean afterPipe) {
    if (word.startsWith("$")) {
      session.variables().keySet().forEach(name -> offer("$" + name, "", "variables"));
      host.environment().keySet().forEach(name -> offer("$" + name, "", "environment"));
    } else if (before.isEmpty() || before.equals(List.of("passthru"))) {
      if (before.isEmpty() && !afterPipe) {
        aliases();
        builtIns(word.startsWith(":"));
        tasks();
      }
      // The system's hundreds of programs would bury the project's few words.
      if (word.length() > 3 || found.keySet().stream().noneMatch(own -> own.startsWith(word))) {
        programs(word);
      }
    } else if (ResolvedWord.of(before.get(0), project, Set.of()) instanceof ResolvedWord.Own own) {
      arguments(own.builtIn(), before.size(), word);
    } else if (!(ResolvedWord.of(before.get(0), project, Set.of())
            instanceof ResolvedWord.OfProject own
        && choices(own.task(), before.size() - 1))) {
      paths(word, false);
    }
  }

  private void arguments(BuiltIn builtIn, int position, String word) {
    switch (builtIn) {
      case RUN, SHOW, MENU -> {
        if (position == 1) {
          tasks();
        } else {
          paths(word, false);
        }
      }
      case USE, CD -> {
        project
            .config()
            .projects()
            .forEach(
                (name, folder) ->
                    offer(
                        (builtIn == BuiltIn.CD || word.startsWith("@") ? "@" : "") + name,
                        host.displayPath(folder),
                        "projects"));
        paths(word, true);
      }
      case GET, SET, UNSET, WRITE -> {
        project
            .tree()
            .root()
            .listedTasks()
            .forEach(
                task ->
                    task.variables()
                        .forEach(
                            variable -> offer(variable.name(), variable.prompt(), "variables")));
        session.variables().keySet().forEach(name -> offer(name, "", "variables"));
      }
      case ALIAS, UNALIAS -> aliases();
      case HELP -> builtIns(word.startsWith(":"));
      case LIST -> NavigationBuiltIns.LISTS.forEach(what -> offer(what, "", ""));
      case DRY_RUN -> List.of("on", "off").forEach(what -> offer(what, "", ""));
      default -> paths(word, false);
    }
  }

  private boolean choices(Task task, int position) {
    List<Variable> variables = Target.positionalVariables(task);
    if (position < variables.size()) {
      variables
          .get(position)
          .choices()
          .forEach(choice -> offer(choice, "", variables.get(position).question()));
    }
    return !found.isEmpty();
  }

  private void aliases() {
    project
        .config()
        .all(Config.Kind.ALIASES, project.root())
        .forEach((name, body) -> offer(name, body, "aliases"));
  }

  private void builtIns(boolean colon) {
    for (BuiltIn each : BuiltIn.values()) {
      offer(
          (colon && !each.spelling().startsWith(":") ? ":" : "") + each.spelling(),
          each.description(),
          "built-ins");
    }
  }

  private void tasks() {
    for (Task task : project.tree().root().listedTasks()) {
      offer(task.name(), task.summary(), "tasks");
      task.metadata().aliases().forEach(alias -> offer(alias, task.name(), "tasks"));
    }
  }

  private void programs(String word) {
    if (word.contains("/")) {
      paths(word, false);
    } else if (!word.isEmpty()) {
      project
          .config()
          .legacy()
          .passthrus()
          .forEach((name, passthru) -> offer(name, passthru.description(), "programs"));
      for (Path folder : programs(host).folders()) {
        host.list(folder).stream()
            .filter(file -> FilePaths.name(file).startsWith(word) && host.isExecutable(file))
            .forEach(file -> offer(FilePaths.name(file), "", "programs"));
      }
    }
  }

  private void paths(String word, boolean onlyFolders) {
    String folder = word.substring(0, word.lastIndexOf('/') + 1);
    for (Path file : host.list(host.resolve(folder))) {
      String path = folder + FilePaths.name(file);
      if (path.startsWith(word)
          && (!FilePaths.name(file).startsWith(".") || word.length() > folder.length())
          && ControlCharacters.escape(path).equals(path)) {
        if (host.isFolder(file)) {
          found.putIfAbsent(path + "/", new LineHandler.Candidate(path + "/", "", "", false));
        } else if (!onlyFolders) {
          offer(path, "", "");
        }
      }
    }
  }

  private void offer(String word, String description, String group) {
    if (ControlCharacters.escape(word).equals(word)) {
      found.putIfAbsent(
          word,
          new LineHandler.Candidate(
              word,
              Line.of(description).truncated(48).plain(),
              ControlCharacters.escape(group),
              true));
    }
  }
}
