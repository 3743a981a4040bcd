package jog.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import jog.core.check.Checks;
import jog.core.describe.Markdown;
import jog.core.describe.MarkedFile;
import jog.core.describe.ProblemText;
import jog.core.describe.Starter;
import jog.core.host.Host;
import jog.core.problem.Location;
import jog.core.problem.Problem;
import jog.core.problem.Refusal;
import jog.core.run.Desk;
import jog.core.run.Runner;
import jog.core.source.Project;
import jog.core.source.cbf.CbfReader;
import jog.core.store.SafeFiles;
import jog.core.task.Entry;
import jog.core.task.Names;
import jog.core.task.TaskFile;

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
      throw new Refusal(
          "`--out` goes with `--docs`", "For how tasks' output is shown, use --output.");
    }
    line.requireNoWords(line.has(Flag.INIT) ? Flag.INIT : Flag.CHECK);
    return line.has(Flag.INIT) ? init() : check();
  }

  private int check() {
    if (project.tree().files().isEmpty()) {
      throw TaskCommands.nothingIn(project);
    }
    List<Problem> problems = Checks.of(project);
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
    Project shared = Markdown.shared(project);
    shared.requireSoundAbove(null);
    if (line.has(Flag.CHECK) && !shared.locked().isEmpty()) {
      throw new Refusal(
          shared.locked().get(0).at(),
          "the page cannot be checked while this source is locked",
          "Run jog --trust first.");
    }
    Entry top =
        line.words().isEmpty()
            ? shared.tree().root()
            : Names.strict(shared.tree()).follow(line.words()).entry();
    if (top.tasks().isEmpty()) {
      throw TaskCommands.nothingIn(shared);
    }
    String page = Markdown.of(shared, top);
    Path file = line.value(Flag.OUT).map(host::resolve).orElse(null);
    if (file == null && line.has(Flag.CHECK)) {
      throw new Refusal("`--docs --check` needs the file to compare with", "Add --out FILE.");
    } else if (file == null || (line.has(Flag.DRY_RUN) && !line.has(Flag.CHECK))) {
      desk.console().out().write(page);
      return 0;
    }
    MarkedFile old = MarkedFile.of(host.exists(file) ? host.bytes(file) : new byte[0]);
    if (old.isCurrent(page)) {
      return 0;
    } else if (line.has(Flag.CHECK)) {
      desk.remark(host.shown(file) + " is stale. Run this again without --check.", false);
      return FAILED;
    } else if (!old.content().isEmpty()
        && !old.hasMarkers()
        && !desk.confirms(
            host.shown(file)
                + " has no <!-- jog:start --> and <!-- jog:end --> lines. Replace all of it?",
            line.has(Flag.YES))) {
      return Runner.CANCELLED;
    }
    write(file, old.with(page));
    return 0;
  }

  private int init() {
    for (String name : CbfReader.shared().fileNames()) {
      if (name.startsWith("jog.") && host.kind(host.resolve(name)) != Host.Kind.ABSENT) {
        throw new Refusal(
            Location.of(host.resolve(name)),
            "this file is there already",
            "jog never overwrites it.");
      }
    }
    String text = Starter.of(Markdown.shared(project));
    if (line.has(Flag.DRY_RUN)) {
      desk.console().out().write(text);
    } else {
      write(host.resolve("jog.yml"), text.getBytes(UTF_8));
    }
    return 0;
  }

  private void write(Path file, byte[] bytes) {
    try {
      SafeFiles.replaceUsersFile(file, bytes);
    } catch (IOException e) {
      throw Refusal.of("write it", file, e);
    }
    desk.remark("Wrote " + host.shown(file), line.has(Flag.QUIET));
  }
}
