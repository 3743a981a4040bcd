package jog.app.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import jog.core.host.Host;
import jog.core.plan.PlanDraft;
import jog.core.problem.RefusalException;
import jog.core.report.MarkdownFile;
import jog.core.report.MarkdownReport;
import jog.core.report.PersonalTaskFilter;
import jog.core.source.Project;
import jog.core.task.TaskNode;
import jog.core.workflow.Outcome;
import jog.core.workflow.TaskSelector;

/**
 * {@code --docs}: the tasks as Markdown.
 *
 * @param submenuPath the submenu to document; empty for all tasks
 * @param out the file to update; empty to print the page
 * @param check whether to only test that the file is current
 */
record DocsCommand(
    List<String> submenuPath,
    Optional<String> out,
    boolean check,
    PlanDraft.Mode mode,
    boolean quiet)
    implements Command {
  @Override
  public Outcome execute(CommandContext context) {
    Host host = context.host();
    Optional<Path> file = out.map(host::resolve);
    MarkdownFile existing =
        MarkdownFile.of(file.filter(host::exists).map(host::readBytes).orElse(new byte[0]));
    String page =
        renderPage(PersonalTaskFilter.apply(context.project().withFallbackSources()), existing);
    if (out.isEmpty() && check) {
      throw new RefusalException(new CliProblem.DocsCheckWithoutOut());
    } else if (out.isEmpty() || (mode.dryRun() && !check)) {
      context.console().out().write(page);
      return Outcome.SUCCESS;
    }
    return update(context, file.orElseThrow(), existing, page);
  }

  private String renderPage(Project project, MarkdownFile existing) {
    project.failIfShadowedByBrokenFile(null);
    if (check && !project.lockedTasks().isEmpty()) {
      throw new RefusalException(
          project.lockedTasks().get(0).location(), new CliProblem.DocsCheckWhileLocked());
    }
    TaskNode top =
        submenuPath.isEmpty()
            ? project.tree().root()
            : TaskLookup.requireKnown(
                project, TaskSelector.withoutPrefixes(project).find(submenuPath));
    if (top.listedTasks().isEmpty()) {
      throw TaskLookup.noTasks(project);
    }
    return MarkdownReport.of(project, top, existing.earlierHeadings());
  }

  private Outcome update(CommandContext context, Path file, MarkdownFile existing, String page) {
    Host host = context.project().host();
    if (existing.isCurrent(page)) {
      return Outcome.SUCCESS;
    } else if (check) {
      context
          .app()
          .printNotice(host.displayPath(file) + " is stale. Run this again without --check.");
      return CheckCommand.FAILED;
    }
    String question =
        host.displayPath(file)
            + " has no <!-- jog:start --> and <!-- jog:end --> lines. Replace all of it?";
    if (!existing.content().isEmpty()
        && !existing.hasMarkers()
        && !context.app().confirm(question, mode.assumeYes())) {
      return Outcome.CANCELLED;
    }
    ProjectFileWriter.write(context, file, existing.withPage(page), quiet);
    return Outcome.SUCCESS;
  }
}
