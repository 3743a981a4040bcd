package jog.app.dialect;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import jog.app.cli.Command;
import jog.app.cli.RequestCommand;
import jog.core.plan.Request;
import jog.core.plan.Target;
import jog.core.problem.Problem;
import jog.core.problem.RefusalException;
import jog.core.source.Member;
import jog.core.source.MemberGraph;
import jog.core.source.Project;
import jog.core.source.npm.Workspace;

/** {@code pnpm -r} and {@code pnpm --filter}: a script in each of several packages. */
record PnpmRecursiveRun(
    Project project, PnpmScripts scripts, PnpmOptions options, RealPnpm realPnpm) {
  Command command() {
    MemberGraph graph = MemberGraph.ofEnclosingWorkspace(project);
    Optional<DialectProblem.PnpmNeeded> unsupported = findUnsupported(graph);
    if (unsupported.isPresent()) {
      return realPnpm.run(unsupported.get());
    }
    DialectContext context = realPnpm.context();
    Path current = context.host().directory();
    Workspace workspace = graph.workspace().orElseThrow();
    PnpmFilter filter = new PnpmFilter(graph, current, workspace.rules().pathDepth() > 0);
    List<Member> selected = filter.select(selectors(current.relativize(workspace.root())));
    if (selected.isEmpty()) {
      return context.printNotices(
          notices("No projects matched the filters."),
          options.isOn("fail-if-no-match") ? DialectContext.FAILURE_STATUS : 0);
    }
    Command run = run(batches(graph, selected));
    List<String> notices =
        notices("No projects matched " + String.join(", ", filter.unmatched()) + ".");
    return filter.unmatched().isEmpty() || !(run instanceof RequestCommand)
        ? run
        : new AnnouncedCommand(notices, run);
  }

  private List<String> notices(String line) {
    return options.isSilent() ? List.of() : List.of(line);
  }

  private Optional<DialectProblem.PnpmNeeded> findUnsupported(MemberGraph graph) {
    for (String filter : options.arguments().filters()) {
      if (PnpmSelector.parse(filter).isEmpty()) {
        return Optional.of(new DialectProblem.PnpmFilterSyntax(filter));
      }
    }
    List<Problem> errors = graph.workspace().orElseThrow().problems(project.host());
    if (!errors.isEmpty()) {
      throw new RefusalException(errors);
    }
    return graph.warnings().isEmpty()
        ? options.unsupportedForMembers()
        : Optional.of(new DialectProblem.PnpmOtherManifest());
  }

  /** The root is left out unless a flag or a selector asks for it. */
  private List<PnpmSelector> selectors(Path toRoot) {
    List<PnpmSelector> selectors = new ArrayList<>();
    options.arguments().filters().forEach(it -> PnpmSelector.parse(it).ifPresent(selectors::add));
    String root = "./" + toRoot.toString().replace(File.separatorChar, '/');
    if (options.arguments().isOn("workspace-root")) {
      selectors.add(PnpmSelector.ofFolder(root, /* isExclusion= */ false));
    } else if (selectors.stream().allMatch(PnpmSelector::isExclusion)
        && !options.isOn("include-workspace-root")) {
      selectors.add(PnpmSelector.ofFolder(root, /* isExclusion= */ true));
    }
    return selectors;
  }

  private List<List<Member>> batches(MemberGraph graph, List<Member> selected) {
    if (options.isOff("sort")) {
      return List.of(selected.stream().sorted(PnpmBatches.BY_PATH).toList());
    }
    List<List<Member>> batches = new ArrayList<>(PnpmBatches.of(graph, selected));
    if (options.isOn("reverse")) {
      Collections.reverse(batches);
    }
    return batches;
  }

  private Command run(List<List<Member>> batches) {
    List<List<Request.PerMember.Part>> parts =
        batches.stream().map(this::partsOf).filter(batch -> !batch.isEmpty()).toList();
    if (!parts.isEmpty()) {
      Request request = new Request(inTurn(parts), options.planOptions());
      return realPnpm.runUnlessJogCan(new RequestCommand(project, request, options.runOptions()));
    } else if (options.isOn("if-present") || scripts.selector().equals("test")) {
      return realPnpm.context().print(List.of());
    }
    throw new RefusalException(new DialectProblem.NoSelectedPackageHasScript(scripts.selector()));
  }

  /** Each script is a job of its own, also where a regex selects several in one package. */
  private List<Request.PerMember.Part> partsOf(List<Member> batch) {
    List<Request.PerMember.Part> parts = new ArrayList<>();
    for (Member member : batch) {
      for (Target target : scripts.in(member.project())) {
        if (!member.isRunningScript(project.host(), target.task().name())) {
          parts.add(new Request.PerMember.Part(member, new Request.SingleTask(target), List.of()));
        }
      }
    }
    return parts;
  }

  /** A batch starts when the one before has ended; with {@code --no-bail}, even if that failed. */
  private Request.Work inTurn(List<List<Request.PerMember.Part>> batches) {
    int limit = options.concurrency();
    if (limit == 1 || batches.size() == 1) {
      return together(batches.stream().flatMap(List::stream).toList(), limit);
    }
    List<Request.PerMember.Part> parts = new ArrayList<>();
    List<Integer> previous = List.of();
    for (List<Request.PerMember.Part> batch : batches) {
      if (options.isOff("bail")) {
        parts.add(
            new Request.PerMember.Part(batch.get(0).member(), together(batch, limit), List.of()));
        continue;
      }
      int start = parts.size();
      for (Request.PerMember.Part part : batch) {
        parts.add(new Request.PerMember.Part(part.member(), part.work(), previous));
      }
      previous = IntStream.range(start, parts.size()).boxed().toList();
    }
    return together(parts, options.isOff("bail") ? 1 : limit);
  }

  private Request.Work together(List<Request.PerMember.Part> parts, int limit) {
    return new Request.PerMember(parts, limit, List.of(scripts.selector()));
  }
}
