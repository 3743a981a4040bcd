package jog.core.report.calls;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import jog.core.plan.Target;
import jog.core.plan.TargetSelector;
import jog.core.source.LoadOptions;
import jog.core.source.Member;
import jog.core.source.Project;
import jog.core.task.NameResolver;
import jog.core.task.SourceKind;

/** The tasks that a command of jog itself runs. */
final class JogCalls {
  private JogCalls() {}

  static List<Call> of(Project project, Invocation invocation) {
    Flags flags =
        new Flags(
            "-q --quiet -y --yes -s --series -p --parallel -k --keep-going --time --no-hooks",
            "-j --jobs --from");
    Deque<Word> words = new ArrayDeque<>(invocation.words());
    if (!flags.take(words) || words.isEmpty() || !words.getFirst().isName()) {
      return List.of();
    } else if (flags.has("--from")) {
      return flags.has("-s", "--series", "-p", "--parallel")
          ? List.of()
          : ofSource(project, invocation.folder(), flags, words);
    } else if (!isFoundFrom(project, invocation.folder())) {
      return List.of();
    }
    Call.Relation relation =
        flags.has("-p", "--parallel") ? Call.Relation.PARALLEL : Call.Relation.CALLS;
    List<Call> calls = new ArrayList<>();
    for (Target target : targets(project, flags, words)) {
      Callee callee =
          new Callee(target.member().map(Member::project).orElse(project), target.task());
      // A fallback file below the folder is one that only this jog has found.
      if (target.member().isEmpty()
          && target.task().source().isFallback()
          && ToolFile.of(callee)
              .filter(file -> invocation.folder().startsWith(file.file().folder()))
              .isEmpty()) {
        return List.of();
      }
      calls.addAll(withHooks(flags, relation, target.label(), callee, Word.join(words)));
    }
    return calls;
  }

  /** Whether a jog with no flags loads this project in the folder. */
  private static boolean isFoundFrom(Project project, Path folder) {
    LoadOptions options = project.loadOptions();
    return options.file().isEmpty()
        && options.source().isEmpty()
        && (folder.equals(project.root()) || folder.equals(project.host().directory()));
  }

  private static List<Call> ofSource(Project project, Path folder, Flags flags, Deque<Word> words) {
    String name = words.removeFirst().text();
    return SourceKind.find(flags.values("--from").get(0))
        .filter(kind -> !kind.isFallback())
        .flatMap(kind -> ToolFile.in(project, folder, kind))
        .flatMap(file -> file.find(name))
        .map(callee -> withHooks(flags, Call.Relation.CALLS, name, callee, Word.join(words)))
        .orElse(List.of());
  }

  /** Takes the names off the words, and leaves the arguments. */
  private static List<Target> targets(Project project, Flags flags, Deque<Word> words) {
    NameResolver names = NameResolver.withoutPrefixes(project.tree());
    TargetSelector selector = new TargetSelector(project, names, !flags.has("--no-hooks"));
    if (flags.has("-s", "--series", "-p", "--parallel")) {
      for (Word word : flags.takeAll(words).orElse(List.of())) {
        if (flags.has("--from") || !word.isLiteral() || !selector.add(word.text(), List.of())) {
          return List.of();
        }
      }
      return selector.targets();
    }
    String name = words.removeFirst().text();
    while (!words.isEmpty()
        && names.findExact(name).filter(node -> node.task().isEmpty()).isPresent()) {
      name += ":" + words.removeFirst().text();
    }
    return !name.contains(" ") && selector.add(name, List.of()) ? selector.targets() : List.of();
  }

  private static List<Call> withHooks(
      Flags flags, Call.Relation relation, String label, Callee callee, String words) {
    if (callee.task().source() != SourceKind.NPM) {
      // They may be answers as well as arguments.
      return List.of(new Call(relation, (label + " " + words).strip(), callee));
    }
    Call call = new Call(relation, label, callee, words.replaceFirst("^--( |$)", ""));
    return flags.has("--no-hooks") ? List.of(call) : PackageScriptCalls.withOwnHooks(call);
  }
}
