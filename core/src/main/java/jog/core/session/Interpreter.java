package jog.core.session;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntSupplier;
import java.util.regex.Pattern;
import jog.core.plan.Request;
import jog.core.plan.Target;
import jog.core.problem.Location;
import jog.core.problem.Refusal;
import jog.core.session.js.JavaScript;
import jog.core.shell.PosixQuoting;
import jog.core.source.Project;
import jog.core.source.nrg.JavaScriptFile;
import jog.core.task.Names;
import jog.core.task.Task;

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
    Parts split = new Parts(line);
    if (split.isCompound() || !split.isComplete()) {
      return shell.run(line);
    }
    List<Parts.Part> parts = split.all();
    for (int i = 0; i < parts.size() && !session.isOver(); i++) {
      Parts.Part part = parts.get(i);
      if (session.brake().isPulled()) {
        return session.brake().signal().orElseThrow().status();
      } else if (part.join() != Parts.Join.ALWAYS
          && (part.join() == Parts.Join.AND) != (session.status() == 0)) {
        continue;
      }
      // Neighbours that are all the shell's share one, so that `x=1; echo $x` works.
      int last = i;
      while (part.join() == Parts.Join.ALWAYS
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

  private boolean isShells(Parts.Part part) {
    return meaning(part.text().substring(afterAssignments(part.text()))) instanceof Meaning.ForShell
        && !Parts.firstWord(part.text()).matches(":\\w.*");
  }

  private Meaning meaning(String text) {
    return Meaning.of(Parts.firstWord(text), session.project(), expanding);
  }

  private static int afterAssignments(String text) {
    String rest = text;
    while (ASSIGNMENT.matcher(Parts.firstWord(rest)).matches()) {
      rest = rest.substring(Parts.firstWord(rest).length()).stripLeading();
    }
    return text.length() - rest.length();
  }

  private int part(Parts.Part part) {
    try {
      String assignments = part.text().substring(0, afterAssignments(part.text()));
      String text = part.text().substring(assignments.length());
      String first = Parts.firstWord(text);
      String after = text.substring(first.length());
      Meaning meaning = meaning(text);
      if (meaning instanceof Meaning.Alias alias) {
        return alias(alias.name(), assignments + alias.body() + after);
      } else if (meaning instanceof Meaning.OfProject own) {
        return task(own.task(), assignments, after);
      } else if (meaning instanceof Meaning.Own own) {
        return builtIn(own.builtIn(), assignments, after);
      } else if (first.matches(":\\w.*")) {
        throw BuiltIn.unknown(first);
      }
      return shell.runTyped(assignments, first, after);
    } catch (Refusal refusal) {
      return session.desk().refuse(refusal, session.place());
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
    String first = Parts.firstWord(after.stripLeading());
    if (builtIn == BuiltIn.PASSTHRU && !after.isBlank()) {
      return shell.run(assignments + after.stripLeading());
    } else if (builtIn == BuiltIn.RUN && !first.isEmpty()) {
      return forced(assignments, after.stripLeading());
    }
    Parts.Part part = arguments(after);
    List<String> words = shell.expanded(part.command());
    if (part.rest().isEmpty()) {
      return builtIn.run(session, words);
    } else if (builtIn == BuiltIn.AGAIN || part.rest().split("\\|", -1)[0].contains("<")) {
      // Only a process of its own can be given other input, or stream its output.
      return shell.run(
          assignments
              + PosixQuoting.words(session.jog())
              + " -c "
              + PosixQuoting.word(builtIn.spelling() + " " + PosixQuoting.words(words))
              + " "
              + part.rest());
    }
    int[] status = {0};
    byte[] output = session.captured(() -> status[0] = builtIn.run(session, words));
    int fed = shell.feed(output, part.rest());
    return status[0] != 0 ? status[0] : fed;
  }

  /** {@code run NAME}, which takes prefixes and follows submenus. */
  private int forced(String assignments, String text) {
    Parts.Part part = arguments(" " + text);
    List<String> words = shell.expanded(part.command());
    Names.Found found = TaskBuiltIns.find(session, words);
    return found.entry().task().isEmpty()
        ? TaskBuiltIns.menu(session, words)
        : task(found.entry().task().get(), assignments, found.rest(), part.rest());
  }

  private int task(Task task, String assignments, String after) {
    Parts.Part part = arguments(after);
    return task(task, assignments, shell.expanded(part.command()), part.rest());
  }

  private int task(Task task, String assignments, List<String> words, String plumbing) {
    Project project = session.project();
    project.requireSoundAbove(task);
    if (!assignments.isEmpty() || !plumbing.isEmpty()) {
      List<String> call = session.jog();
      call.addAll(List.of("--", task.name()));
      call.addAll(words);
      return shell.run(assignments + PosixQuoting.words(call) + " " + plumbing);
    } else if (task.recipe() instanceof JavaScriptFile script && !session.isDryRun()) {
      return script(script.file(), words);
    }
    return session
        .runner(session.isDryRun())
        .run(project, Request.of(new Target(task, words), session.options().forTask(task)));
  }

  /** The text after a command's name, as its words and its plumbing. */
  private static Parts.Part arguments(String after) {
    Parts.Part whole = new Parts("_" + after).all().get(0);
    return new Parts.Part(whole.join(), 0, whole.text().substring(1), whole.plumbing() - 1);
  }

  int script(Path file, List<String> arguments) {
    return inside(file, () -> new JavaScript(this).run(file, arguments));
  }

  /** Does a script's work, unless that script is running already. */
  public int inside(Path file, IntSupplier work) {
    if (!scripts.add(file)) {
      throw new Refusal(Location.of(file), "this script calls itself", "");
    }
    try {
      return work.getAsInt();
    } finally {
      scripts.remove(file);
    }
  }
}
