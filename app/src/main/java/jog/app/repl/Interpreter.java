package jog.app.repl;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import jog.app.repl.js.JavaScriptRunner;
import jog.core.exec.process.Signal;
import jog.core.plan.CommandLineWriter;
import jog.core.plan.Planner;
import jog.core.plan.Request;
import jog.core.problem.RefusalException;
import jog.core.shell.PosixQuoting;
import jog.core.shell.ShellLine;
import jog.core.source.Project;
import jog.core.source.nrg.JavaScriptRecipe;
import jog.core.task.NameResolver;
import jog.core.task.Task;
import jog.core.workflow.TaskSelector;
import org.jspecify.annotations.Nullable;

/** Runs lines. Each part of a line is an alias, a built-in, a task, or a shell command. */
final class Interpreter {
  private final Session session;
  private final UserShell shell;
  private final Set<String> aliasesInExpansion = new HashSet<>();

  /** False during a line in which the shell may learn a command of the same name. */
  private boolean allowsShortNames = true;

  /** Created on first use, because loading the engine is slow. */
  private @Nullable JavaScriptRunner scriptRunner;

  Interpreter(Session session) {
    this.session = session;
    this.shell = new UserShell(session);
  }

  int runLine(String line) {
    session.navigator().invalidate();
    ShellLine parsed = new ShellLine(line);
    if (parsed.isCompound() || !parsed.isComplete()) {
      return shell.run(line);
    }
    List<ShellLine.Part> parts = parsed.parts();
    boolean outerAllowsShortNames = allowsShortNames;
    allowsShortNames &=
        parts.stream().noneMatch(part -> ShellCommandNames.mayAddCommands(part.text()));
    try {
      return runParts(line, parts);
    } finally {
      allowsShortNames = outerAllowsShortNames;
    }
  }

  private int runParts(String line, List<ShellLine.Part> parts) {
    int index = 0;
    while (index < parts.size() && !session.isOver()) {
      Optional<Signal> signal = session.cancellation().signal();
      if (signal.isPresent()) {
        return signal.get().status();
      }
      int last = index;
      if (shouldRun(parts.get(index).join())) {
        last = lastOfShellGroup(parts, index);
        session.setStatus(runGroup(line, parts.subList(index, last + 1)));
        session.navigator().invalidate();
      }
      index = last + 1;
    }
    return session.status();
  }

  int runScript(Path file, List<String> arguments) {
    if (scriptRunner == null) {
      scriptRunner = new JavaScriptRunner(new ScriptSessionAdapter(session, this));
    }
    return scriptRunner.run(file, arguments);
  }

  private boolean shouldRun(ShellLine.Join join) {
    return switch (join) {
      case ALWAYS -> true;
      case AND -> session.status() == 0;
      case OR -> session.status() != 0;
    };
  }

  /** Adjacent shell commands share one shell, so that {@code x=1; echo $x} works. */
  private int lastOfShellGroup(List<ShellLine.Part> parts, int first) {
    if (parts.get(first).join() != ShellLine.Join.ALWAYS) {
      return first;
    }
    int last = first;
    while (last + 1 < parts.size()
        && isShellCommand(parts.get(last))
        && isShellCommand(parts.get(last + 1))) {
      last++;
    }
    return last;
  }

  private boolean isShellCommand(ShellLine.Part part) {
    return resolve(TypedCommand.parse(part.text())) instanceof ResolvedWord.ShellCommand
        && !looksLikeBuiltIn(ShellLine.firstWord(part.text()));
  }

  private static boolean looksLikeBuiltIn(String word) {
    return word.matches(":\\w.*");
  }

  private ResolvedWord resolve(TypedCommand command) {
    return allowsShortNames
        ? ResolvedWord.resolve(command.name(), session.project(), aliasesInExpansion)
        : ResolvedWord.resolveWithoutShortNames(
            command.name(), session.project(), aliasesInExpansion);
  }

  private int runGroup(String line, List<ShellLine.Part> group) {
    ShellLine.Part first = group.get(0);
    if (group.size() > 1) {
      ShellLine.Part last = group.get(group.size() - 1);
      return shell.run(line.substring(first.start(), last.start() + last.text().length()));
    }
    try {
      return runCommand(TypedCommand.parse(first.text()));
    } catch (RefusalException refusal) {
      session.printRefusal(refusal);
      return RefusalException.STATUS;
    }
  }

  private int runCommand(TypedCommand command) {
    ResolvedWord resolved = resolve(command);
    if (resolved instanceof ResolvedWord.Alias alias) {
      return runAlias(alias, command);
    } else if (resolved instanceof ResolvedWord.ProjectTask found) {
      return runTask(found.task(), expandArguments(command), command);
    } else if (resolved instanceof ResolvedWord.BuiltInCommand found) {
      return runBuiltIn(found.builtIn(), command);
    } else if (resolved instanceof ResolvedWord.AmbiguousTask ambiguous) {
      throw ambiguous.refusal();
    } else if (looksLikeBuiltIn(command.name())) {
      throw BuiltIn.unknownNameError(command.name());
    }
    return shell.runWithHints(command);
  }

  private List<String> expandArguments(TypedCommand command) {
    return shell.expandWords(command.arguments().command());
  }

  private int runAlias(ResolvedWord.Alias alias, TypedCommand command) {
    aliasesInExpansion.add(alias.name());
    try {
      return runLine(command.textWithName(alias.body()));
    } finally {
      aliasesInExpansion.remove(alias.name());
    }
  }

  private int runBuiltIn(BuiltIn builtIn, TypedCommand command) {
    String rest = command.rest().stripLeading();
    if (builtIn == BuiltIn.PASSTHRU && !rest.isEmpty()) {
      return shell.run(command.assignments() + rest);
    } else if (builtIn == BuiltIn.RUN && !ShellLine.firstWord(rest).isEmpty()) {
      return runTaskByPrefix(command);
    }
    ShellLine.Part arguments = command.arguments();
    List<String> words = shell.expandWords(arguments.command());
    if (arguments.redirections().isEmpty()) {
      return builtIn.run(session, words);
    } else if (builtIn == BuiltIn.AGAIN
        || arguments.hasInputRedirection()
        || arguments.runsInBackground()) {
      // Only a separate process can be given other input, stream its output, or run in the
      // background.
      List<String> nestedJog = session.nestedJogCommand();
      nestedJog.add("-c");
      nestedJog.add(builtIn.commandName() + " " + PosixQuoting.joinWords(words));
      return runInPlaceOf(command, nestedJog);
    }
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    int status = session.captureOutput(output, () -> builtIn.run(session, words));
    int pipelineStatus = shell.redirect(output.toByteArray(), arguments.redirections());
    return status != 0 ? status : pipelineStatus;
  }

  /** Runs {@code run NAME}, which accepts a prefix and follows submenus. */
  private int runTaskByPrefix(TypedCommand command) {
    List<String> words = expandArguments(command);
    NameResolver.Match match = TaskBuiltIns.find(session, words);
    Optional<Task> task = match.node().taskToRun();
    return task.isPresent()
        ? runTask(task.get(), match.remainingWords(), command)
        : TaskBuiltIns.menu(session, words);
  }

  private int runTask(Task task, List<String> arguments, TypedCommand command) {
    Project project = session.project();
    Request request =
        Request.of(
            TaskSelector.withoutPrefixes(project).select(task, arguments), session.planOptions());
    if (!command.assignments().isEmpty() || !command.arguments().redirections().isEmpty()) {
      List<String> nestedJog = session.nestedJogCommand();
      nestedJog.addAll(answerFlags(project, request));
      if (project.needsSourceFlag(task)) {
        nestedJog.addAll(List.of("--from", task.source().key()));
      }
      nestedJog.addAll(List.of("--", task.name()));
      nestedJog.addAll(arguments);
      return runInPlaceOf(command, nestedJog);
    } else if (task.recipe() instanceof JavaScriptRecipe script && !session.isDryRun()) {
      return runScript(script.file(), arguments);
    }
    return session.workflow().run(project, request).requireExitStatus();
  }

  /** The session's {@code --set} flags that apply to the request, apart from secrets. */
  private List<String> answerFlags(Project project, Request request) {
    List<String> flags = new ArrayList<>();
    if (!session.planOptions().answers().isEmpty()) {
      CommandLineWriter.publicAnswers(request, Planner.plan(project, request))
          .forEach((name, answer) -> flags.addAll(List.of("--set", name + "=" + answer)));
    }
    return flags;
  }

  /** Has the shell run a program with the typed command's assignments and redirections. */
  private int runInPlaceOf(TypedCommand command, List<String> program) {
    return shell.run(
        command.assignments()
            + PosixQuoting.joinWords(program)
            + " "
            + command.arguments().redirections());
  }
}
