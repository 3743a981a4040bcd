package jog.core.source.make;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import jog.core.task.Task;
import jog.core.task.TaskFile;
import jog.core.task.UnlistedTasks;
import jog.core.testing.TestProject;

/** A temporary project whose Makefile each call replaces. */
record MakeProject(TestProject files) {
  static MakeProject in(Path temporary) {
    return new MakeProject(new TestProject(temporary));
  }

  TaskFile read(String makefile) {
    return new MakeReader().read(files.write("Makefile", makefile).host(), files.path("Makefile"));
  }

  TaskFile check(String makefile) {
    files.write("Makefile", makefile);
    return new MakeReader().readForCheck(files.host(), files.path("Makefile"));
  }

  /** The names of the listed tasks, with a space between them. */
  String listed(String makefile) {
    List<String> names =
        read(makefile).tasks().stream()
            .filter(task -> task.metadata().isListed())
            .map(Task::name)
            .toList();
    return String.join(" ", names);
  }

  Task task(String makefile, String name) {
    return read(makefile).tasks().stream()
        .filter(task -> task.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  Optional<UnlistedTasks.Candidate> unlisted(String makefile, String name) {
    return read(makefile).unlisted().find(name);
  }

  /** Turns a table's {@code ⏎} and {@code →} into line breaks and tabs. */
  static String text(String cell) {
    return cell.replace('⏎', '\n').replace('→', '\t');
  }
}
