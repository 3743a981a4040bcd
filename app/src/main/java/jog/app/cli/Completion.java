package jog.app.cli;


import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import jog.core.host.Host;
import jog.core.plan.Target;
import jog.core.problem.RefusalException;
import jog.core.report.TaskListing;
import jog.core.source.Member;
import jog.core.source.MemberGraph;
import jog.core.source.Project;
import jog.core.store.SavedScripts;
import jog.core.task.NameResolver;
import jog.core.task.Task;
import jog.core.task.Variable;
import jog.core.text.ControlCharacters;
import jog.core.text.Line;

/** Collects what may follow the words of an unfinished command line. */
final class Completion {

  private final Map<String, String> candidates = new LinkedHashMap<>();

  /** Returns the project that it looked at; empty if the words cannot be understood. */
  Optional<Project> collect(List<String> words, Host host) {
    try {
      return Optional.of(add(words, host));
    } catch (RefusalException unusable) {
      // Running the line will say why.
      return Optional.empty();
    }
  }

  String text() {
    StringBuilder text = new StringBuilder();
    candidates.forEach(
        (word, description) ->
            text.append(
                    word.isEmpty() ? "" : word + "\t" + Line.of(description).truncated(70).plain())
                .append('\n'));
    return text.toString();
  }

  private Project add(List<String> words, Host started) {
    String last = words.isEmpty() ? "" : words.get(words.size() - 1);
    Optional<Flag> open =
        Stream.of(Flag.values())
            .filter(flag -> flag.takesValue() && flag.spellings().contains(last))
            .findFirst();
    CommandLine line = new CommandLine(words.subList(0, words.size() - (open.isPresent() ? 1 : 0)));
    // As for a dry run, so that no locked source is evaluated.
    List<String> looking =
        Stream.concat(
                Stream.of("--dry-run"),
                words.stream().limit(words.size() - (open.isPresent() ? 1 : 0)))
            .toList();
    Project project = new CommandLine(looking).locator(started).load();
    boolean wantsName =
        line.words().isEmpty() || (line.namesSeveral() && !line.words().contains("--"));
    if (open.isPresent() && wantsName) {
      values(open.get(), project);
    } else if (line.has(Flag.EXEC) || line.has(Flag.SCRIPT) || line.has(Flag.ADD_PROJECT)) {
      offer("", "");
    } else if (wantsName) {
      for (Project each :
          line.rangesOverMembers()
              ? line.memberSelection().graph(project).select(line.values(Flag.WORKSPACE)).stream()
                  .map(Member::project)
                  .toList()
              : List.of(project)) {
        each.tasksInFileOrder(each.tree().root()).forEach(this::task);
      }
      project.lockedTasks().forEach(this::task);
      project.config().projects().forEach((name, folder) -> offer("@" + name, folder.toString()));
      Stream.of(Flag.values()).forEach(flag -> offer(flag.spelling(), flag.description()));
    } else {
      afterName(
          NameResolver.withoutPrefixes(project.tree())
              .resolvePath(
                  open.isPresent()
                      ? Stream.concat(line.words().stream(), Stream.of(last)).toList()
                      : line.words()));
    }
    return project;
  }

  private void task(Task task) {
    offer(task.name(), task.summary());
    task.metadata().aliases().forEach(alias -> offer(alias, task.summary()));
  }

  private void afterName(NameResolver.Match match) {
    List<Variable> variables =
        match.node().task().map(Target::positionalVariables).orElse(List.of());
    if (match.node().task().isEmpty()) {
      match
          .node()
          .listedChildren()
          .forEach(node -> offer(node.label(), TaskListing.summary(node, false).plain()));
    } else if (match.remainingWords().size() < variables.size()) {
      variables
          .get(match.remainingWords().size())
          .choices()
          .forEach(
              choice -> offer(choice, variables.get(match.remainingWords().size()).question()));
    }
    if (candidates.isEmpty()) {
      offer("", "");
    }
  }

  private void values(Flag flag, Project project) {
    flag.choices().forEach(choice -> offer(choice, ""));
    switch (flag) {
      case SET ->
          project.tree().root().listedTasks().stream()
              .flatMap(task -> task.variables().stream())
              .forEach(
                  variable ->
                      (variable.choices().isEmpty() ? List.of("") : variable.choices())
                          .forEach(
                              choice ->
                                  offer(variable.name() + "=" + choice, variable.question())));
      case WORKSPACE ->
          MemberGraph.ofEnclosingWorkspace(project)
              .all()
              .forEach(member -> offer(member.name(), project.host().displayPath(member.folder())));
      case REMOVE_PROJECT ->
          project.config().projects().forEach((name, folder) -> offer(name, folder.toString()));
      case PRINT, DELETE ->
          new SavedScripts(project.host()).all().keySet().forEach(title -> offer(title, ""));
      case HIDE -> project.tasksInFileOrder(project.tree().root()).forEach(this::task);
      default -> {
        if (flag.usage().endsWith("FILE") || flag.usage().endsWith("DIR")) {
          offer("", "");
        }
      }
    }
  }

  private void offer(String word, String description) {
    if (ControlCharacters.escape(word).equals(word)) {
      candidates.putIfAbsent(word, description);
    }
  }
}
