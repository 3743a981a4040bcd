package jog.app.repl;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntSupplier;
import java.util.regex.Pattern;
import jog.app.repl.js.JavaScriptRunner;
import jog.core.plan.CommandLineWriter;
import jog.core.plan.Planner;
import jog.core.plan.Request;
import jog.core.problem.Location;
import jog.core.problem.RefusalException;
import jog.core.shell.PosixQuoting;
import jog.core.shell.ShellLine;
import jog.core.source.Project;
import jog.core.source.nrg.JavaScriptRecipe;
import jog.core.task.NameResolver;
import jog.core.task.Task;
import jog.core.workflow.TaskSelector;

/** Runs lines: each part is an alias, a built-in, a task, or the shell's. */
public final class Interpreter {
  private static final Pattern ASSIGNMENT = Pattern.compile("[A-Za-z_]\\w*=.*", Pattern.DOTALL);

  private final Session session;
  private final UserShell shell;
  private final Set<String> expanding = new HashSet<>();
  private final Set<Path> scripts = new HashSet<>();

  Interpreter(Session session) {
    this.session = session;
    this.shell = new UserShell(session);
  }

  public Session session() {
    return session;
  }

  public int line(String line) {
    session.refresh();
    ShellLine split = new ShellLine(line);
    if (split.isCompound() || !split.isComplete()) {
      return shell.run(line);
    }
    List<ShellLine.Part> parts = split.parts();
    for (int i = 0; i < parts.size() && !session.isOver(); i++) {
      ShellLine.Part part = parts.get(i);
      if (session.cancellation().isCancelled()) {
        return session.cancellation().signal().orElseThrow().status();
      } else if (part.join() != ShellLine.Join.ALWAYS
          && (part.join() == ShellLine.Join.AND) != (session.status() == 0)) {
        continue;
      }
      // Neighbours that are all the shell's share one, so that `x=1; echo $x` works.
      int last = i;
      while (part.join() == ShellLine.Join.ALWAYS
          && last + 1 < parts.size()
          && isShells(parts.get(last))
          && isShells(parts.get(last + 1))) {
        last++;
      }
      session.status(
          last == i
              ? part(part)
              : shell.run(
                  line.substring(
                      part.start(), parts.get(last).start() + parts.get(last).text().length())));
      session.refresh();
      i = last;
    }
    return session.status();
  }

  private boolean isShells(ShellLine.Part part) {
    return meaning(part.text().substring(afterAssignments(part.text())))
            instanceof ResolvedWord.ForShell
        && !ShellLine.firstWord(part.text()).matches(":\\w.*");
  }

  private ResolvedWord meaning(String text) {
    return ResolvedWord.of(ShellLine.firstWord(text), session.project(), expanding);
  }

  private static int afterAssignments(String text) {
    String rest = text;
    while (ASSIGNMENT.matcher(ShellLine.firstWord(rest)).matches()) {
      rest = rest.substring(ShellLine.firstWord(rest).length()).stripLeading();
    }
    return text.length() - rest.length();
  }

  private int part(ShellLine.Part part) {
    try {
      String assignments = part.text().substring(0, afterAssignments(part.text()));
      String text = part.text().substring(assignments.length());
      String first = ShellLine.firstWord(text);
      String after = text.substring(first.length());
      ResolvedWord meaning = meaning(text);
      if (meaning instanceof ResolvedWord.Alias alias) {
        return alias(alias.name(), assignments + alias.body() + after);
      } else if (meaning instanceof ResolvedWord.OfProject own) {
        return task(own.task(), assignments, after);
      } else if (meaning instanceof ResolvedWord.Own own) {
        return builtIn(own.builtIn(), assignments, after);
      } else if (first.matches(":\\w.*")) {
        throw BuiltIn.unknown(first);
      }
      return shell.runTyped(assignments, first, after);
    } catch (RefusalException refusal) {
      session.app().printRefusal(refusal, session.baseHost());
      return RefusalException.STATUS;
    }
  }

  private int alias(String name, String text) {
    expanding.add(name);
    try {
      return line(text);
    } finally {
      expanding.remove(name);
    }
  }

  private int builtIn(BuiltIn builtIn, String assignments, String after) {
    String first = ShellLine.firstWord(after.stripLeading());
    if (builtIn == BuiltIn.PASSTHRU && !after.isBlank()) {
      return shell.run(assignments + after.stripLeading());
    } else if (builtIn == BuiltIn.RUN && !first.isEmpty()) {
      return forced(assignments, after.stripLeading());
    }
    ShellLine.Part part = arguments(after);
    List<String> words = shell.expanded(part.command());
    if (part.redirections().isEmpty()) {
      return builtIn.run(session, words);
    } else if (builtIn == BuiltIn.AGAIN || part.redirections().split("\\|", -1)[0].contains("<")) {
      // Only a process of its own can be given other input, or stream its output.
      return shell.run(
          assignments
              + PosixQuoting.joinWords(session.nestedJogCommand())
              + " -c "
              + PosixQuoting.quoteIfNeeded(builtIn.spelling() + " " + PosixQuoting.joinWords(words))
              + " "
              + part.redirections());
    }
    int[] status = {0};
    byte[] output = session.captured(() -> status[0] = builtIn.run(session, words));
    int fed = shell.feed(output, part.redirections());
    return status[0] != 0 ? status[0] : fed;
  }

  /** {@code run NAME}, which takes prefixes and follows submenus. */
  private int forced(String assignments, String text) {
    ShellLine.Part part = arguments(" " + text);
    List<String> words = shell.expanded(part.command());
    NameResolver.Match match = TaskBuiltIns.find(session, words);
    return match.node().task().isEmpty()
        ? TaskBuiltIns.menu(session, words)
        : task(match.node().task().get(), assignments, match.remainingWords(), part.redirections());
  }

  private int task(Task task, String assignments, String after) {
    ShellLine.Part part = arguments(after);
    return task(task, assignments, shell.expanded(part.command()), part.redirections());
  }

  private int task(Task task, String assignments, List<String> words, String plumbing) {
    Project project = session.project();
    Request request =
        Request.of(TaskSelector.withoutPrefixes(project).select(task, words), session.options());
    if (!assignments.isEmpty() || !plumbing.isEmpty()) {
      List<String> call = session.nestedJogCommand();
      if (!session.options().answers().isEmpty()) {
        CommandLineWriter.publicAnswers(request, Planner.plan(project, request))
            .forEach((name, answer) -> call.addAll(List.of("--set", name + "=" + answer)));
      }
      call.addAll(List.of("--", task.name()));
      call.addAll(words);
      return shell.run(assignments + PosixQuoting.joinWords(call) + " " + plumbing);
    } else if (task.recipe() instanceof JavaScriptRecipe script && !session.isDryRun()) {
      return script(script.file(), words);
    }
    return session.workflow().run(project, request).requireExitStatus();
  }

  /** The text after a command's name, as its words and its plumbing. */
  private static ShellLine.Part arguments(String after) {
    ShellLine.Part whole = new ShellLine("_" + after).parts().get(0);
    return new ShellLine.Part(
        whole.join(), 0, whole.text().substring(1), whole.redirectionStart() - 1);
  }

  int script(Path file, List<String> arguments) {
    return inside(file, () -> new JavaScriptRunner(this).run(file, arguments));
  }

  /** Does a script's work, unless that script is running already. */
  public int inside(Path file, IntSupplier work) {
    if (!scripts.add(file)) {
      throw new RefusalException(Location.of(file), "this script calls itself", "");
    }
    try {
      return work.getAsInt();
    } finally {
      scripts.remove(file);
    }
  }
}
