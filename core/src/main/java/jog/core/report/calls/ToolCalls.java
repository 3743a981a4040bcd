package jog.core.report.calls;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import jog.core.source.Project;
import jog.core.task.SourceKind;

/** The tasks that a command of make, just, Task, deno, composer or nps runs. */
final class ToolCalls {
  private final Project project;
  private final Invocation invocation;
  private final Deque<Word> words;

  ToolCalls(Project project, Invocation invocation) {
    this.project = project;
    this.invocation = invocation;
    this.words = new ArrayDeque<>(invocation.words());
  }

  List<Call> ofMake() {
    List<Word> spelledOut = new ArrayList<>();
    for (Word word : words) {
      if (word.isLiteral() && word.text().matches("-C.+")) {
        spelledOut.add(new Word("--directory=" + word.text().substring(2), word.written(), true));
      } else if (!word.text().matches("(-j|--jobs=?)\\d*|\\d+")) {
        spelledOut.add(word);
      }
    }
    Flags flags =
        new Flags(
            "-s --silent --quiet -k --keep-going -B --always-make -w --no-print-directory",
            "-C --directory -f --file");
    Deque<Word> rest = new ArrayDeque<>(spelledOut);
    List<Word> goals = flags.takeAll(rest).orElse(List.of());
    ToolFile file =
        flags
            .folder(project.host(), invocation.folder(), "-C", "--directory")
            .flatMap(folder -> ToolFile.in(project, folder, SourceKind.MAKE))
            .orElse(null);
    if (file == null
        || !rest.isEmpty()
        || !flags.values("-f", "--file").stream().allMatch(file.file().name()::equals)) {
      return List.of();
    }
    Set<String> variables = new HashSet<>(invocation.variables());
    variables.add("MAKELEVEL");
    goals.forEach(word -> word.assignedName().ifPresent(variables::add));
    return variables.stream().anyMatch(file::mayDependOn) ? List.of() : named(file, goals);
  }

  List<Call> ofTask() {
    Flags flags =
        new Flags("-s --silent -f --force -y --yes -p --parallel -v --verbose", "-d --dir");
    List<Word> names = flags.takeAll(words).orElse(List.of());
    return flags
        .folder(project.host(), invocation.folder(), "-d", "--dir")
        .flatMap(folder -> ToolFile.nearest(project, folder, SourceKind.TASK))
        .map(file -> named(file, names))
        .orElse(List.of());
  }

  private static List<Call> named(ToolFile file, List<Word> words) {
    return words.stream()
        .filter(word -> word.assignedName().isEmpty())
        .flatMap(word -> file.find(word.text()).stream())
        .map(Call::to)
        .toList();
  }

  /** A recipe's parameters take the words after its name, so only without any another follows. */
  List<Call> ofJust() {
    ToolFile file = ToolFile.nearest(project, invocation.folder(), SourceKind.JUST).orElse(null);
    if (file == null
        || !new Flags("-q --quiet --yes -v --verbose --unstable", "--color").take(words)) {
      return List.of();
    }
    while (!words.isEmpty() && words.getFirst().assignedName().isPresent()) {
      words.removeFirst();
    }
    List<Call> calls = new ArrayList<>();
    while (!words.isEmpty() && words.getFirst().isName()) {
      String name = words.removeFirst().text().replace("::", ":");
      while (isModule(file, name) && !words.isEmpty()) {
        name += ":" + words.removeFirst().text();
      }
      Callee callee = file.find(name).orElse(null);
      if (callee == null) {
        break;
      } else if (!callee.task().recipe().delegation().orElseThrow().parameters().isEmpty()) {
        calls.add(new Call(Call.Relation.CALLS, (name + " " + Word.join(words)).strip(), callee));
        break;
      }
      calls.add(Call.to(callee));
    }
    return calls;
  }

  private static boolean isModule(ToolFile file, String name) {
    return file.file().submenus().containsKey(name);
  }

  List<Call> ofDeno() {
    Flags flags = new Flags("-q --quiet", "");
    if (!flags.take(words)
        || words.isEmpty()
        || !words.removeFirst().is("task")
        || !flags.take(words)
        || words.isEmpty()) {
      return List.of();
    }
    String name = words.removeFirst().text();
    return ToolFile.nearest(project, invocation.folder(), SourceKind.DENO, "package.json").stream()
        .flatMap(file -> denoTasks(file, name).stream())
        .map(
            callee -> new Call(Call.Relation.CALLS, callee.task().name(), callee, Word.join(words)))
        .toList();
  }

  /** A star is deno's only wildcard. A package.json's script is left out, for it has hooks. */
  static List<Callee> denoTasks(ToolFile file, String name) {
    List<Callee> found =
        name.matches("[^?\\[{(\\\\]*\\*[^?\\[{(\\\\]*")
            ? file.matching(name, '\n')
            : file.find(name).stream().toList();
    return found.stream()
        .filter(callee -> callee.task().location().file().equals(file.file().path()))
        .toList();
  }

  /** Only with {@code run-script}, since composer's and its plugins' commands come first. */
  List<Call> ofComposer() {
    Flags flags = new Flags("-q --quiet -n --no-interaction --ansi --no-ansi", "--timeout");
    List<Word> rest = flags.takeAll(words).orElse(List.of());
    return rest.size() > 1 && (rest.get(0).is("run") || rest.get(0).is("run-script"))
        ? ToolFile.in(project, invocation.folder(), SourceKind.COMPOSER)
            .map(file -> named(file, rest.subList(1, 2)))
            .orElse(List.of())
        : List.of();
  }

  /** Each word is a script's name with dots, and may have arguments. */
  List<Call> ofNps() {
    ToolFile file = ToolFile.in(project, invocation.folder(), SourceKind.NPS).orElse(null);
    List<Word> scripts =
        new Flags("-s --silent --no-scripts", "-l --log-level").takeAll(words).orElse(List.of());
    if (file == null
        || (!scripts.isEmpty()
            && Set.of("help", "init", "completion").contains(scripts.get(0).text()))) {
      return List.of();
    }
    List<Call> calls = new ArrayList<>();
    for (Word script : scripts) {
      String[] parts = script.text().split(" ", 2);
      String arguments = parts.length > 1 ? parts[1] : "";
      file.find(parts[0].replaceFirst("\\.default$", "").replace('.', ':'))
          .ifPresent(
              callee -> calls.add(new Call(Call.Relation.CALLS, parts[0], callee, arguments)));
    }
    return calls;
  }
}
