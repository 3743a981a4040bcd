package jog.core.source.taskfile;

import java.util.List;
import jog.core.data.Node;

/** Warns of what Task accepts in a file, and refuses only when it is called. */
final class TaskfileLinter {
  private TaskfileLinter() {}

  static void lint(MergedTaskfile taskfile, TaskfileFindings findings) {
    List<String> names = taskfile.entries().stream().map(TaskfileEntry::name).toList();
    for (TaskfileEntry entry : taskfile.entries()) {
      for (String alias : entry.aliases()) {
        List<TaskfileEntry> owners = taskfile.withAlias(alias);
        String first = owners.get(0).name();
        if (!taskfile.hasName(alias) && !first.equals(entry.name())) {
          findings.warning(entry.location(), new TaskfileProblem.SharedAlias(alias, first));
        }
      }
      for (Node.Scalar call : entry.calls()) {
        if (isUnknown(call.value(), taskfile)) {
          findings.warning(call.location(), new TaskfileProblem.UnknownCall(call.value(), names));
        }
      }
    }
  }

  private static boolean isUnknown(String name, MergedTaskfile taskfile) {
    return !GoTemplate.isTemplate(name)
        && !taskfile.hasUnreadFiles()
        && !taskfile.mayBeUnlisted(name)
        && taskfile.withAlias(name).isEmpty()
        && taskfile.find(name).isEmpty();
  }
}
