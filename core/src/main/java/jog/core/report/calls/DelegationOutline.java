package jog.core.report.calls;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import jog.core.task.Delegation;
import jog.core.task.SourceKind;
import jog.core.task.Task;

/** Resolves the prerequisites and the body of a task that another tool runs. */
final class DelegationOutline {
  /** Later commands of a body are shown, but not searched. */
  private static final int MAX_SEARCHED_COMMANDS = 200;

  private final Delegation delegation;
  private final Optional<Callee> owner;
  private final Optional<ToolFile> file;

  private DelegationOutline(Delegation delegation, Optional<Callee> owner) {
    this.delegation = delegation;
    this.owner = owner;
    this.file = owner.flatMap(ToolFile::of);
  }

  /**
   * Makes the outline.
   *
   * @param owner empty if the task is not known, which leaves all folded
   * @param arguments appended to the last command
   */
  static Outline of(Delegation delegation, Optional<Callee> owner, String arguments) {
    DelegationOutline outline = new DelegationOutline(delegation, owner);
    List<Call> before = new ArrayList<>();
    List<Call> after = new ArrayList<>();
    for (String written : delegation.prerequisites()) {
      if (written.startsWith("&& ")) {
        after.addAll(outline.prerequisite(Call.Relation.THEN, written, written.substring(3)));
      } else {
        before.addAll(outline.prerequisite(Call.Relation.NEEDS, written, written));
      }
    }
    return new Outline(before, outline.commands(arguments), after, Optional.of(delegation));
  }

  private List<Call> prerequisite(Call.Relation relation, String written, String label) {
    if (file.isPresent()
        && file.get().file().source() == SourceKind.DENO
        && written.contains("*")) {
      List<Callee> matches = ToolCalls.denoTasks(file.get(), written);
      if (!matches.isEmpty()) {
        return matches.stream().map(each -> new Call(relation, each.task().name(), each)).toList();
      }
    }
    String name = delegation.taskNames().getOrDefault(written, written);
    return List.of(new Call(relation, label, find(name).orElse(null)));
  }

  private Optional<Callee> find(String name) {
    if (file.isEmpty() || owner.isEmpty()) {
      return Optional.empty();
    }
    SourceKind source = owner.get().task().source();
    if (!source.isFallback()) {
      return file.get().find(name);
    }
    // rake looks in the task's namespace first, and then in those around it.
    String scope = source == SourceKind.RAKE ? owner.get().task().name() : source.prefix();
    for (int end = scope.lastIndexOf(':'); end > 0; end = scope.lastIndexOf(':', end - 1)) {
      Optional<Callee> found = file.get().find(scope.substring(0, end + 1) + name);
      if (found.isPresent()) {
        return found.filter(callee -> isDeclared(callee.task()));
      }
    }
    return Optional.empty();
  }

  /** A conventional task, such as {@code compose:logs}, is not what a file means by the name. */
  private static boolean isDeclared(Task task) {
    return task.location().line() > 0
        || task.recipe().delegation().filter(each -> !each.body().isEmpty()).isPresent();
  }

  private List<Outline.Command> commands(String arguments) {
    List<String> texts = new ArrayList<>(delegation.commands());
    if (!arguments.isEmpty() && !texts.isEmpty()) {
      texts.add(texts.remove(texts.size() - 1) + " " + arguments);
    }
    boolean isShell = delegation.syntax() != Delegation.Syntax.CODE;
    List<Outline.Command> commands = new ArrayList<>();
    for (String text : texts) {
      Map<Integer, List<Call>> calls =
          commands.size() < MAX_SEARCHED_COMMANDS ? callsIn(text, isShell) : Map.of();
      commands.add(new Outline.Command(text, isShell, calls));
    }
    return commands;
  }

  private Map<Integer, List<Call>> callsIn(String text, boolean isShell) {
    String name = delegation.taskNames().get(text);
    if (name != null) {
      return find(name).map(callee -> Map.of(0, List.of(Call.to(callee)))).orElse(Map.of());
    } else if (!isShell || owner.isEmpty() || delegation.folder().isEmpty()) {
      return Map.of();
    }
    return CallFinder.in(
        owner.get().project(),
        forShell(text, owner.get().task().source()),
        delegation.folder().get(),
        Set.of());
  }

  /** What the tool makes of a command before the shell gets it, as far as that is certain. */
  private static String forShell(String text, SourceKind source) {
    return switch (source) {
      case MAKE ->
          text.replaceAll("(?m)^[ \\t]*[@+-]+", "")
              .replace("$$", "$_")
              .replace("$(MAKE)", "make")
              .replace("${MAKE}", "make");
      case JUST ->
          text.replaceFirst("^[@-]+", "").replaceAll("\\{\\{ *just_executable\\(\\) *}}", "just");
      case COMPOSER -> text.replaceFirst("^@composer ", "composer ");
      default -> text;
    };
  }
}
