package jog.core.report.calls;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jog.core.source.Member;
import jog.core.source.MemberGraph;
import jog.core.source.Project;
import jog.core.source.npm.PackageManagerKind;
import jog.core.source.npm.ScriptHooks;
import jog.core.task.SourceKind;

/** The scripts that a command of npm, pnpm, Yarn, bun or node runs. */
final class PackageScriptCalls {

  private static final Map<String, String> NPM_SHORT_FORMS =
      Map.of(
          "test", "test", "t", "test", "tst", "test", "start", "start", "stop", "stop", "restart",
          "restart");

  /** The commands that come before a script of the same name, in any version. */
  private static final Map<String, Set<String>> OWN_COMMANDS =
      Map.of(
          "pnpm",
          words(
              """
              access add adduser approve-builds audit bin bugs c cache cat-file cat-index ci
              clean-install completion config create dedupe deploy deprecate dist-tag dlx docs
              doctor edit env exec fetch find find-hash get help home i ic ignored-builds import
              info init install install-clean install-test issues it la licenses link list ll ln
              login logout ls m multi outdated owner pack patch patch-commit patch-remove ping pkg
              prefix profile prune publish r rb rebuild recursive remove repo restart rm root
              runtime s sbom se search self-update server set set-script setup show star stars
              store team token un uninstall unlink unpublish unstar up update upgrade v version
              view whoami why xmas"""),
          "yarn",
          words(
              """
              access add audit autoclean bin cache check config constraints create dedupe dlx exec
              explain generate-lock-entry global help import info init install licenses link list
              login logout node npm outdated owner pack patch patch-commit plugin policies prune
              publish rebuild remove search set stage tag team unlink unplug up upgrade
              upgrade-interactive version versions why workspace workspaces"""),
          "bun",
          words(
              """
              a add audit auth build c ci cloud completions config create deploy discord exec
              feedback getcompletes help i info init install link list login logout outdated patch
              patch-commit pm prune publish r remove repl rm test uninstall unlink update upgrade
              use whoami why x"""));

  private final Project project;
  private final Invocation invocation;
  private final Deque<Word> words;

  private PackageScriptCalls(Project project, Invocation invocation) {
    this.project = project;
    this.invocation = invocation;
    this.words = new ArrayDeque<>(invocation.words());
  }

  private static Set<String> words(String text) {
    return Set.of(text.split("\\s+"));
  }

  static List<Call> of(Project project, Invocation invocation) {
    PackageScriptCalls calls = new PackageScriptCalls(project, invocation);
    return switch (invocation.program()) {
      case "npm" -> calls.ofNpm();
      case "node" -> calls.ofNode();
      default -> calls.ofOtherManager();
    };
  }

  /** npm reads its flags after the script's name too. */
  private List<Call> ofNpm() {
    Flags flags =
        new Flags(
            "-s --silent -q --quiet --if-present --ignore-scripts --color --no-color --verbose",
            "--prefix -C --workspace -w --loglevel");
    List<Word> positionals = flags.takeAll(words).orElse(List.of());
    boolean isRun =
        positionals.size() > 1
            && PackageManagerKind.NPM_RUN_COMMANDS.contains(positionals.get(0).text());
    if (positionals.isEmpty() || (isRun && !positionals.get(1).isName())) {
      return List.of();
    }
    String name =
        isRun ? positionals.get(1).text() : NPM_SHORT_FORMS.get(positionals.get(0).text());
    if (name == null) {
      return List.of();
    }
    List<Word> arguments = new ArrayList<>(positionals.subList(isRun ? 2 : 1, positionals.size()));
    arguments.addAll(words);
    return packages(flags, List.of("--prefix", "-C"), flags.values("--workspace", "-w")).stream()
        .flatMap(file -> calls(file, name, arguments, !flags.has("--ignore-scripts")))
        .toList();
  }

  private List<Call> ofNode() {
    if (words.size() < 2 || !words.removeFirst().is("--run") || !words.getFirst().isName()) {
      return List.of();
    }
    String name = words.removeFirst().text();
    if (!words.isEmpty() && !words.removeFirst().is("--")) {
      return List.of();
    }
    return nearestPackage(project, invocation.folder()).stream()
        .flatMap(file -> calls(file, name, words, /* runsHooks= */ false))
        .toList();
  }

  /** These give all the words after the script's name to the script. */
  private List<Call> ofOtherManager() {
    String program = invocation.program();
    Flags flags =
        switch (program) {
          case "pnpm" -> new Flags("-s --silent --if-present --stream", "-C --dir --filter -F");
          case "yarn" -> new Flags("-s --silent", "--cwd");
          default -> new Flags("--silent --bun -b --if-present", "--cwd");
        };
    if (!flags.take(words)) {
      return List.of();
    }
    List<String> members = new ArrayList<>(flags.values("--filter", "-F"));
    if (program.equals("yarn") && takeWord("workspace")) {
      if (words.isEmpty() || !words.getFirst().isName()) {
        return List.of();
      }
      members.add(words.removeFirst().text());
    }
    boolean isRun = takeWord("run") || (program.equals("pnpm") && takeWord("run-script"));
    int filters = flags.values("--filter", "-F").size();
    if (!flags.take(words)
        || flags.values("--filter", "-F").size() > filters
        || words.isEmpty()
        || !words.getFirst().isName()) {
      return List.of();
    }
    String name = words.removeFirst().text();
    if (!isRun && OWN_COMMANDS.getOrDefault(program, Set.of()).contains(name)) {
      return List.of();
    } else if (program.equals("bun") && (name.contains("/") || (!isRun && name.contains(".")))) {
      // It may be a file.
      return List.of();
    } else if (!program.equals("pnpm")) {
      takeWord("--");
    }
    return packages(flags, List.of("-C", "--dir", "--cwd"), members).stream()
        .flatMap(file -> calls(file, name, words, /* runsHooks= */ true))
        .toList();
  }

  private boolean takeWord(String word) {
    boolean isNext = !words.isEmpty() && words.getFirst().is(word);
    if (isNext) {
      words.removeFirst();
    }
    return isNext;
  }

  private List<ToolFile> packages(Flags flags, List<String> folderFlags, List<String> members) {
    String[] spellings = folderFlags.toArray(String[]::new);
    Path folder = flags.folder(project.host(), invocation.folder(), spellings).orElse(null);
    if (folder == null) {
      return List.of();
    } else if (members.isEmpty()) {
      return (flags.has(spellings)
              ? ToolFile.in(project, folder, SourceKind.NPM)
              : nearestPackage(project, folder))
          .stream().toList();
    }
    List<ToolFile> files = members.stream().flatMap(name -> member(folder, name).stream()).toList();
    return files.size() == members.size() ? files : List.of();
  }

  /** Only an exact package name, since each manager has patterns of its own. */
  private Optional<ToolFile> member(Path folder, String name) {
    Optional<ToolFile> start = nearestPackage(project, folder);
    if (start.isEmpty()) {
      return Optional.empty();
    }
    List<Path> folders =
        project
            .host()
            .memo()
            .computeIfAbsent("members around " + start.get().folder(), () -> members(start.get()))
            .getOrDefault(name, List.of());
    return folders.size() == 1
        ? ToolFile.in(project, folders.get(0), SourceKind.NPM)
        : Optional.empty();
  }

  private static Map<String, List<Path>> members(ToolFile start) {
    Project here = start.project();
    Project inFolder =
        new Project(
            here.host().workingIn(start.folder()),
            here.config(),
            here.loadOptions(),
            here.root(),
            here.hasTaskFile(),
            here.tree());
    return MemberGraph.ofEnclosingWorkspace(inFolder).all().stream()
        .collect(
            Collectors.groupingBy(
                Member::packageName, Collectors.mapping(Member::folder, Collectors.toList())));
  }

  static Optional<ToolFile> nearestPackage(Project project, Path folder) {
    return ToolFile.nearest(project, folder, SourceKind.NPM, "node_modules");
  }

  private Stream<Call> calls(
      ToolFile file, String name, Collection<Word> arguments, boolean runsHooks) {
    Optional<String> manager = runsHooks ? Optional.of(invocation.program()) : Optional.empty();
    return file
        .find(name)
        // Which scripts exist without being declared depends on the manager.
        .filter(callee -> callee.task().metadata().isListed())
        .stream()
        .flatMap(
            callee ->
                withHooks(
                    file,
                    new Call(Call.Relation.CALLS, name, callee, Word.join(arguments)),
                    manager)
                    .stream());
  }

  /**
   * The call among the hooks that run around it.
   *
   * @param manager its program, or "" for the package's own; empty if no hooks run
   */
  static List<Call> withHooks(ToolFile file, Call call, Optional<String> manager) {
    Callee callee = call.callee();
    if (callee == null || manager.isEmpty()) {
      return List.of(call);
    }
    List<Call> calls = new ArrayList<>(List.of(call));
    for (String hook : ScriptHooks.runBy(manager.get(), callee.task(), callee.host())) {
      file.addHook(calls, callee.task(), hook);
    }
    return calls;
  }

  /** The call among the hooks that jog runs, if its task is a script. */
  static List<Call> withOwnHooks(Call call) {
    Callee callee = call.callee();
    return callee == null || callee.task().source() != SourceKind.NPM
        ? List.of(call)
        : ToolFile.of(callee)
            .map(file -> withHooks(file, call, Optional.of("")))
            .orElse(List.of(call));
  }
}
