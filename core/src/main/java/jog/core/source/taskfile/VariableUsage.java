package jog.core.source.taskfile;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jog.core.data.Node;
import org.jspecify.annotations.Nullable;

/** Tells which variables a Taskfile may read. Where jog cannot tell, it counts as read. */
final class VariableUsage {
  private static final Pattern SHELL_VARIABLE = Pattern.compile("\\$\\{?(\\w+)");
  private static final Pattern TEMPLATE_VARIABLE = Pattern.compile("[.\"`](\\w+)");

  private final MergedTaskfile taskfile;
  private @Nullable Set<String> allNames;

  VariableUsage(MergedTaskfile taskfile) {
    this.taskfile = taskfile;
  }

  /** Whether any file declares, requires or reads the variable. */
  boolean isUsed(String name) {
    return taskfile.hasUnreadFiles() || isUsedInReadFiles(name);
  }

  private boolean isUsedInReadFiles(String name) {
    if (allNames == null) {
      allNames = new HashSet<>();
      for (Node file : taskfile.files()) {
        collect(file, allNames);
      }
    }
    return allNames.contains(name);
  }

  /** Whether the variable reaches a task itself, directly or through the files' variables. */
  boolean isReadBy(TaskfileEntry entry, String name) {
    if (!isUsedInReadFiles(name)) {
      return false;
    }
    Set<String> names = new HashSet<>();
    collectGlobal(names);
    collectOwn(entry, names);
    return names.contains(name);
  }

  /** Whether the variable reaches a task, or one that it calls. */
  boolean isReadDuring(TaskfileEntry start, String name) {
    Set<String> names = new HashSet<>();
    collectGlobal(names);
    Set<String> visited = new HashSet<>();
    Deque<TaskfileEntry> pending = new ArrayDeque<>(List.of(start));
    while (!pending.isEmpty()) {
      TaskfileEntry entry = pending.remove();
      collectOwn(entry, names);
      for (Node.Scalar call : entry.calls()) {
        Optional<TaskfileEntry> called =
            GoTemplate.isTemplate(call.value()) ? Optional.empty() : taskfile.find(call.value());
        if (called.isEmpty()) {
          return isUsed(name);
        } else if (visited.add(called.get().name())) {
          pending.add(called.get());
        }
      }
    }
    return names.contains(name);
  }

  private void collectGlobal(Set<String> names) {
    for (Node file : taskfile.files()) {
      for (String key : List.of("vars", "env", "dotenv")) {
        collect(file.get(key), names);
      }
    }
  }

  private static void collectOwn(TaskfileEntry entry, Set<String> names) {
    collect(entry.definition(), names);
    entry.includes().forEach(include -> collect(include.definition(), names));
  }

  private static void collect(Node node, Set<String> names) {
    node.text().ifPresent(text -> collectFromText(text, names));
    TaskfileYaml.items(node).forEach(item -> collect(item, names));
    for (Node.Field field : node.fields()) {
      Node value = field.value();
      switch (field.key()) {
        case "vars", "env" -> value.fields().forEach(variable -> names.add(variable.key()));
        case "requires" ->
            RequiredVariables.declaredIn(node).forEach(each -> names.add(each.name()));
        case "var" -> value.text().ifPresent(names::add);
        case "ref" -> addMatches(TEMPLATE_VARIABLE, value.text().orElse(""), names);
        default -> {}
      }
      collect(value, names);
    }
  }

  private static void collectFromText(String text, Set<String> names) {
    addMatches(SHELL_VARIABLE, text, names);
    for (int open = text.indexOf("{{"); open >= 0; ) {
      int close = text.indexOf("}}", open);
      addMatches(TEMPLATE_VARIABLE, text.substring(open, close < 0 ? text.length() : close), names);
      open = close < 0 ? -1 : text.indexOf("{{", close);
    }
  }

  private static void addMatches(Pattern pattern, String text, Set<String> names) {
    for (Matcher matcher = pattern.matcher(text); matcher.find(); ) {
      names.add(matcher.group(1));
    }
  }
}
