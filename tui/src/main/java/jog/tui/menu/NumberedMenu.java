package jog.tui.menu;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import jog.core.report.HistoryText;
import jog.core.report.ProblemText;
import jog.core.store.PastRun;
import jog.core.text.Line;
import jog.core.text.Printer;
import jog.core.text.Style;
import jog.tui.prompt.PlainPrompter;

/** The menu as a numbered list, for a dumb terminal. */
public record NumberedMenu(Printer out, PlainPrompter prompter) {
  private static final int MAX_PAST_RUNS = 20;

  public Optional<MenuChoice> pick(MenuModel model) {
    out.print(ProblemText.of(model.project().problems(), model.project().host()));
    Deque<MenuNode> path = new ArrayDeque<>(model.path());
    while (true) {
      MenuNode node = path.getLast();
      List<MenuNode> options = model.entriesOf(node);
      if (node.task().isPresent()) {
        options.add(0, node);
      }
      printHeading(path, model);
      printOptions(options, node, model);
      Optional<String> typed =
          prompter
              .ask("Number" + (path.size() > 1 ? ", b for back" : "") + " or q to quit: ")
              .map(String::strip);
      if (typed.isEmpty() || typed.get().equals("q")) {
        return Optional.empty();
      }
      int index =
          PlainPrompter.indexOfChoice(typed.get(), options.stream().map(MenuNode::label).toList());
      if (index >= 0 && opensSubmenu(options.get(index), node)) {
        path.addLast(options.get(index));
      } else if (index >= 0) {
        return prompter
            .complete(model.draft(options.get(index).target(List.of())))
            .map(MenuChoice.Run::new);
      } else if (typed.get().equals("b") && path.size() > 1) {
        path.removeLast();
      }
    }
  }

  /** Offers the latest runs. */
  public Optional<MenuChoice> pickPastRun(MenuModel model) {
    List<PastRun> runs = model.history().all().stream().limit(MAX_PAST_RUNS).toList();
    for (int i = 0; i < runs.size(); i++) {
      out.print(
          PlainPrompter.numberedLine(i, "")
              .add(HistoryText.line(runs.get(i), model.project().host())));
    }
    List<String> labels = runs.stream().map(HistoryText::arguments).toList();
    return prompter
        .ask("Number to repeat, or Enter to quit: ")
        .map(typed -> PlainPrompter.indexOfChoice(typed.strip(), labels))
        .filter(index -> index >= 0)
        .map(
            index ->
                new MenuChoice.Repeat(runs.get(index).repeatableCommand(), model.mode().dryRun()));
  }

  private void printHeading(Deque<MenuNode> path, MenuModel model) {
    String breadcrumb = String.join(" > ", path.stream().map(MenuNode::label).toList());
    out.print(Line.of(model.mode().dryRun() ? breadcrumb + " (dry run)" : breadcrumb));
    out.print(Line.split(path.getLast().message(), Style.PLAIN));
  }

  private void printOptions(List<MenuNode> options, MenuNode current, MenuModel model) {
    for (int i = 0; i < options.size(); i++) {
      MenuNode option = options.get(i);
      MenuRows.heading(current, options, i).ifPresent(heading -> out.print(Line.of(heading)));
      String label = opensSubmenu(option, current) ? option.label() + " >" : option.label();
      out.print(
          PlainPrompter.numberedLine(i, label)
              .add("  ")
              .add(option.summary(model.showsCommands())));
    }
  }

  /** A submenu that is also a task is listed inside itself, where choosing it runs it. */
  private static boolean opensSubmenu(MenuNode option, MenuNode current) {
    return option.isSubmenu() && !option.isSameAs(current);
  }
}
