package jog.core.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import jog.core.source.Project;
import jog.core.task.Delegation;
import jog.core.task.Sections;
import jog.core.task.Task;
import jog.core.task.TaskFile;
import jog.core.task.TaskNode;

/** The page of {@code --docs}. It shows tasks as written, so it is the same on every machine. */
public final class MarkdownReport {
  private final Project project;
  private final HeadingAnchors anchors = new HeadingAnchors();
  private final List<String> blocks = new ArrayList<>();

  private MarkdownReport(Project project) {
    this.project = project;
  }

  /** The page for the listed tasks at and below a node. */
  public static String of(Project project, TaskNode top) {
    return of(project, top, List.of());
  }

  /** The same, for a file in which these headings come first. */
  public static String of(Project project, TaskNode top, List<String> earlierHeadings) {
    MarkdownReport page = new MarkdownReport(project);
    Map<String, List<Task>> sections =
        Sections.group(top.listedTasks(), task -> task.metadata().section());
    List<Task> tasks = sections.values().stream().flatMap(List::stream).toList();
    earlierHeadings.forEach(page.anchors::next);
    page.addTitleAndContents(sections);
    page.addGraph(tasks);
    sections.forEach(page::addSection);
    return String.join("\n\n", page.blocks) + "\n";
  }

  private void addTitleAndContents(Map<String, List<Task>> sections) {
    String title = title();
    blocks.add("## " + MarkdownEscaper.text(title));
    // The title takes an anchor too, which a task of the same name must not get.
    anchors.next(MarkdownEscaper.shownText(title));
    List<String> entries = new ArrayList<>();
    for (Map.Entry<String, List<Task>> section : sections.entrySet()) {
      String heading = section.getKey();
      if (!heading.isEmpty()) {
        String anchor = anchors.next(MarkdownEscaper.shownText(heading));
        entries.add("- [" + MarkdownEscaper.text(heading) + "](#" + anchor + ")");
      }
      for (Task task : section.getValue()) {
        String entry = contentsEntry(task, anchors.next(MarkdownEscaper.shownCode(task.name())));
        entries.add(heading.isEmpty() ? entry : "  " + entry);
      }
    }
    blocks.add(String.join("\n", entries));
  }

  /** Unlike {@link Project#title}, never the folder's name, which differs between machines. */
  private String title() {
    for (TaskFile file : project.tree().files()) {
      if (!file.metadata().description().isEmpty()) {
        return file.metadata().description() + " tasks";
      }
    }
    return "Tasks";
  }

  private static String contentsEntry(Task task, String anchor) {
    String link = "- [" + MarkdownEscaper.codeSpan(task.name()) + "](#" + anchor + ")";
    String description = task.metadata().description().strip();
    return description.isEmpty()
        ? link
        : link + ": " + MarkdownEscaper.text(description.split("\n", 2)[0]);
  }

  private void addGraph(List<Task> tasks) {
    MermaidGraph graph = new MermaidGraph(project, tasks);
    if (!graph.isEmpty()) {
      blocks.add(MarkdownEscaper.codeBlock("mermaid", graph.lines()));
    }
    if (graph.isCut()) {
      blocks.add("The diagram has only the first links. `jog --graph` draws the others too.");
    }
  }

  private void addSection(String heading, List<Task> tasks) {
    if (!heading.isEmpty()) {
      blocks.add("### " + MarkdownEscaper.text(heading));
    }
    tasks.forEach(task -> addTask(task, heading.isEmpty() ? "### " : "#### "));
  }

  private void addTask(Task task, String headingMarks) {
    blocks.add(headingMarks + MarkdownEscaper.codeSpan(task.name()));
    String description = task.descriptionBesideCommands();
    if (!description.isBlank()) {
      blocks.add(MarkdownEscaper.text(description));
    }
    blocks.add(MarkdownTaskFacts.of(project, task));
    addCommands(task.recipe().commandsByOs());
    task.recipe().delegation().ifPresent(this::addDelegatedBody);
  }

  private void addDelegatedBody(Delegation delegation) {
    if (!delegation.body().isEmpty()) {
      blocks.add("In turn, " + MarkdownEscaper.codeSpan(delegation.tool()) + " runs:");
      blocks.add(
          MarkdownEscaper.codeBlock(
              delegation.syntax() == Delegation.Syntax.CODE ? "" : "sh",
              delegation.bodyForDisplay()));
    }
  }

  private void addCommands(Map<String, List<String>> commandsByOs) {
    for (Map.Entry<String, List<String>> branch : commandsByOs.entrySet()) {
      if (!branch.getKey().equals("default")) {
        blocks.add("On " + branch.getKey() + ":");
      } else if (commandsByOs.size() > 1) {
        blocks.add("Elsewhere:");
      }
      if (!branch.getValue().isEmpty()) {
        blocks.add(MarkdownEscaper.codeBlock("sh", branch.getValue()));
      }
    }
  }
}
