package jog.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import jog.core.host.Host;
import jog.core.problem.CommonProblem;
import jog.core.problem.Location;
import jog.core.problem.Problem;
import jog.core.problem.RefusalException;
import jog.core.report.MarkdownFile;
import jog.core.report.MarkdownReport;
import jog.core.report.ProblemText;
import jog.core.report.ProjectChecker;
import jog.core.report.StarterFile;
import jog.core.run.Desk;
import jog.core.run.Runner;
import jog.core.source.Project;
import jog.core.source.cbf.CbfReader;
import jog.core.store.AtomicFiles;
import jog.core.task.NameResolver;
import jog.core.task.TaskFile;
import jog.core.task.TaskNode;

/** {@code --docs}, {@code --check} and {@code --init}. */
final class FileCommands {
  private static final int FAILED = 1;

  private final CommandLine line;
  private final Project project;
  private final Host host;
  private final Desk desk;

  FileCommands(CommandLine line, Project project, Desk desk) {
    this.line = line;
    this.project = project;
    this.host = project.host();
    this.desk = desk;
  }

  int run() {
    if (line.has(Flag.DOCS)) {
      return docs();
    } else if (line.has(Flag.OUT)) {
      throw new RefusalException(
          "`--out` goes with `--docs`", "For how tasks' output is shown, use --output.");
    }
    line.requireNoWords(line.has(Flag.INIT) ? Flag.INIT : Flag.CHECK);
    return line.has(Flag.INIT) ? init() : check();
  }

  private int check() {
    if (project.tree().files().isEmpty()) {
      throw TaskCommands.nothingIn(project);
    }
    List<Problem> problems = ProjectChecker.check(project);
    long errors = problems.stream().filter(Problem::isError).count();
    desk.console().out().print(ProblemText.of(problems, host));
    desk.remark(
        problems.isEmpty()
            ? "No problems in "
                + project.tree().files().stream()
                    .map(TaskFile::name)
                    .distinct()
                    .collect(Collectors.joining(", "))
            : counted(errors, "error") + ", " + counted(problems.size() - errors, "warning"),
        line.has(Flag.QUIET));
    return errors > 0 ? FAILED : 0;
  }

  private static String counted(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  private int docs() {
    Project shared = MarkdownReport.withoutPersonalTasks(project);
    shared.failIfShadowedByBrokenFile(null);
    if (line.has(Flag.CHECK) && !shared.lockedTasks().isEmpty()) {
      throw new RefusalException(
          shared.lockedTasks().get(0).location(),
          "the page cannot be checked while this source is locked",
          "Run jog --trust first.");
    }
    TaskNode top =
        line.words().isEmpty()
            ? shared.tree().root()
            : NameResolver.withoutPrefixes(shared.tree()).resolvePath(line.words()).node();
    if (top.listedTasks().isEmpty()) {
      throw TaskCommands.nothingIn(shared);
    }
    String page = MarkdownReport.of(shared, top);
    Path file = line.value(Flag.OUT).map(host::resolve).orElse(null);
    if (file == null && line.has(Flag.CHECK)) {
      throw new RefusalException(
          "`--docs --check` needs the file to compare with", "Add --out FILE.");
    } else if (file == null || (line.has(Flag.DRY_RUN) && !line.has(Flag.CHECK))) {
      desk.console().out().write(page);
      return 0;
    }
    MarkdownFile old = MarkdownFile.of(host.exists(file) ? host.readBytes(file) : new byte[0]);
    if (old.isCurrent(page)) {
      return 0;
    } else if (line.has(Flag.CHECK)) {
      desk.remark(host.displayPath(file) + " is stale. Run this again without --check.", false);
      return FAILED;
    } else if (!old.content().isEmpty()
        && !old.hasMarkers()
        && !desk.confirms(
            host.displayPath(file)
                + " has no <!-- jog:start --> and <!-- jog:end --> lines. Replace all of it?",
            line.has(Flag.YES))) {
      return Runner.CANCELLED;
    }
    write(file, old.withPage(page));
    return 0;
  }

  private int init() {
    for (String name : CbfReader.shared().fileNames()) {
      if (name.startsWith("jog.") && host.fileKind(host.resolve(name)) != Host.FileKind.ABSENT) {
        throw new RefusalException(
            Location.of(host.resolve(name)),
            "this file is there already",
            "jog never overwrites it.");
      }
    }
    String text = StarterFile.of(MarkdownReport.withoutPersonalTasks(project));
    if (line.has(Flag.DRY_RUN)) {
      desk.console().out().write(text);
    } else {
      write(host.resolve("jog.yml"), text.getBytes(UTF_8));
    }
    return 0;
  }

  private void write(Path file, byte[] bytes) {
    try {
      AtomicFiles.writeProjectFile(file, bytes);
    } catch (IOException e) {
      throw RefusalException.ofIo(CommonProblem.IoAction.WRITE, file, e);
    }
    desk.remark("Wrote " + host.displayPath(file), line.has(Flag.QUIET));
  }
}
