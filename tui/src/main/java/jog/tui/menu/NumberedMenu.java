package jog.tui.menu;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import jog.core.plan.PlanDraft;
import jog.core.report.ProblemText;
import jog.core.text.Line;
import jog.core.text.Printer;
import jog.core.text.Style;
import jog.tui.prompt.PlainPrompter;

/** The menu as a numbered list, for a terminal that cannot draw. */
public record NumberedMenu(Printer out, PlainPrompter prompter) {
  public Optional<PlanDraft> pick(MenuModel model) {
    out.print(ProblemText.of(model.project().problems(), model.project().host()));
    Deque<MenuNode> path = new ArrayDeque<>(model.path());
    while (true) {
      MenuNode node = path.getLast();
      List<MenuNode> options = new ArrayList<>(node.children());
      if (node.task().isPresent()) {
        options.add(0, node);
      }
      out.print(
          Line.of(
              String.join(" > ", path.stream().map(MenuNode::label).toList())
                  + (model.mode().dryRun() ? " (dry run)" : "")));
      out.print(Line.split(node.question(), Style.PLAIN));
      for (int i = 0; i < options.size(); i++) {
        MenuNode option = options.get(i);
        out.print(
            PlainPrompter.numbered(i, option.label() + (opens(option, node) ? " >" : ""))
                .add("  ")
                .add(option.summary(model.showsCommands())));
      }
      Optional<String> typed =
          prompter
              .ask("Number" + (path.size() > 1 ? ", b for back" : "") + " or q to quit: ")
              .map(String::strip);
      if (typed.isEmpty() || typed.get().equals("q")) {
        return Optional.empty();
      }
      int index = PlainPrompter.index(typed.get(), options.stream().map(MenuNode::label).toList());
      if (index >= 0 && opens(options.get(index), node)) {
        path.addLast(options.get(index));
      } else if (index >= 0) {
        return prompter.complete(model.draft(options.get(index)));
      } else if (typed.get().equals("b") && path.size() > 1) {
        path.removeLast();
      }
    }
  }

  private static boolean opens(MenuNode option, MenuNode current) {
    return option.isSubmenu() && !option.isSameAs(current);
  }
}
