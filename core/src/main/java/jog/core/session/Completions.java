package jog.core.session;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import jog.core.ask.Conversation;
import jog.core.host.Host;
import jog.core.host.SearchPath;
import jog.core.host.Walk;
import jog.core.plan.Target;
import jog.core.source.Project;
import jog.core.source.npm.LocalPrograms;
import jog.core.store.Config;
import jog.core.task.EnvVar;
import jog.core.task.Task;
import jog.core.task.Variable;
import jog.core.text.Line;
import jog.core.text.Visible;

/** What Tab offers in the REPL. */
final class Completions {
  private final Project project;
  private final Session session;
  private final Host host;
  private final Map<String, Conversation.Candidate> found = new LinkedHashMap<>();

  private Completions(Session session) {
    this.session = session;
    this.project = session.project();
    this.host = project.host();
  }

  static List<Conversation.Candidate> of(Session session, String before, String word) {
    Completions completions = new Completions(session);
    String command = before.replaceFirst("(?s)^.*[;&|\n(]", "").strip();
    completions.add(
        command.isEmpty() ? List.of() : List.of(command.split("\\s+")),
        word,
        before.stripTrailing().matches("(?s).*[^|]\\|"));
    return List.copyOf(completions.found.values());
  }

  /** Where the shell looks for programs in this project. */
  static SearchPath programs(Host host) {
    return SearchPath.of(host.with(EnvVar.values(LocalPrograms.installed(host, host.directory()))));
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
    } else if (Meaning.of(before.get(0), project, Set.of()) instanceof Meaning.Own own) {
      arguments(own.builtIn(), before.size(), word);
    } else if (!(Meaning.of(before.get(0), project, Set.of()) instanceof Meaning.OfProject own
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
                        host.shown(folder),
                        "projects"));
        paths(word, true);
      }
      case GET, SET, UNSET, WRITE -> {
        project
            .tree()
            .root()
            .tasks()
            .forEach(
                task ->
                    task.variables()
                        .forEach(
                            variable -> offer(variable.name(), variable.prompt(), "variables")));
        session.variables().keySet().forEach(name -> offer(name, "", "variables"));
      }
      case ALIAS, UNALIAS -> aliases();
      case HELP -> builtIns(word.startsWith(":"));
      case LIST -> PlaceBuiltIns.LISTS.forEach(what -> offer(what, "", ""));
      case DRY_RUN -> List.of("on", "off").forEach(what -> offer(what, "", ""));
      default -> paths(word, false);
    }
  }

  private boolean choices(Task task, int position) {
    List<Variable> variables = Target.positional(task);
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
          each.meaning(),
          "built-ins");
    }
  }

  private void tasks() {
    for (Task task : project.tree().root().tasks()) {
      offer(task.name(), task.summary(), "tasks");
      task.about().aliases().forEach(alias -> offer(alias, task.name(), "tasks"));
    }
  }

  private void programs(String word) {
    if (word.contains("/")) {
      paths(word, false);
    } else if (!word.isEmpty()) {
      project
          .config()
          .older()
          .passthrus()
          .forEach((name, passthru) -> offer(name, passthru.description(), "programs"));
      for (Path folder : programs(host).folders()) {
        host.list(folder).stream()
            .filter(file -> Walk.name(file).startsWith(word) && host.isProgram(file))
            .forEach(file -> offer(Walk.name(file), "", "programs"));
      }
    }
  }

  private void paths(String word, boolean onlyFolders) {
    String folder = word.substring(0, word.lastIndexOf('/') + 1);
    for (Path file : host.list(host.resolve(folder))) {
      String path = folder + Walk.name(file);
      if (path.startsWith(word)
          && (!Walk.name(file).startsWith(".") || word.length() > folder.length())
          && Visible.of(path).equals(path)) {
        if (host.isFolder(file)) {
          found.putIfAbsent(path + "/", new Conversation.Candidate(path + "/", "", "", false));
        } else if (!onlyFolders) {
          offer(path, "", "");
        }
      }
    }
  }

  private void offer(String word, String description, String group) {
    if (Visible.of(word).equals(word)) {
      found.putIfAbsent(
          word,
          new Conversation.Candidate(
              word, Line.of(description).cut(48).plain(), Visible.of(group), true));
    }
  }
}
