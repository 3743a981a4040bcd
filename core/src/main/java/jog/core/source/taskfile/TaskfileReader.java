package jog.core.source.taskfile;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.source.spi.SourceReader;
import jog.core.task.SourceKind;
import jog.core.task.TaskFile;

/** Reads a Taskfile's tasks, and those of the local files that it includes. */
public final class TaskfileReader implements SourceReader {
  /** What Task looks for in a folder, in its order. */
  static final List<String> DEFAULT_NAMES =
      List.of(
          "Taskfile.yml",
          "taskfile.yml",
          "Taskfile.yaml",
          "taskfile.yaml",
          "Taskfile.dist.yml",
          "taskfile.dist.yml",
          "Taskfile.dist.yaml",
          "taskfile.dist.yaml");

  @Override
  public SourceKind kind() {
    return SourceKind.TASK;
  }

  @Override
  public List<String> fileNames() {
    return DEFAULT_NAMES;
  }

  @Override
  public boolean recognizes(Path file) {
    String name = FilePaths.name(file).toLowerCase(Locale.ROOT);
    return name.contains("taskfile") && (name.endsWith(".yml") || name.endsWith(".yaml"));
  }

  @Override
  public TaskFile read(Host host, Path file) {
    TaskfileFindings findings = new TaskfileFindings();
    MergedTaskfile merged = TaskfileMerger.merge(host, file, findings);
    TaskFile taskFile = new TaskfileTaskFactory(host, file, merged).taskFile();
    return findings.errors().isEmpty()
        ? taskFile
        : TaskFile.refusedByItsTool(kind(), file, taskFile.tasks(), findings.errors());
  }

  @Override
  public TaskFile readForCheck(Host host, Path file) {
    TaskfileFindings findings = new TaskfileFindings();
    MergedTaskfile merged = TaskfileMerger.merge(host, file, findings);
    TaskFile taskFile = new TaskfileTaskFactory(host, file, merged).taskFile();
    if (!findings.errors().isEmpty()) {
      return TaskFile.refusedByItsTool(kind(), file, taskFile.tasks(), findings.all());
    }
    TaskfileLinter.lint(merged, findings);
    return taskFile.withProblems(findings.all());
  }

  /** The file that Task takes in a folder. */
  static Optional<Path> defaultFileIn(Host host, Path folder) {
    for (String name : DEFAULT_NAMES) {
      if (host.exists(folder.resolve(name))) {
        return Optional.of(folder.resolve(name));
      }
    }
    return Optional.empty();
  }
}
