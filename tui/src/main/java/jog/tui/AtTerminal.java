package jog.tui;

import java.io.InputStream;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import jog.core.ask.Board;
import jog.core.ask.LineHandler;
import jog.core.ask.MenuModel;
import jog.core.ask.Person;
import jog.core.plan.PlanDraft;
import jog.core.text.LineInput;
import jog.tui.editor.JLineEditor;
import jog.tui.menu.Menu;
import jog.tui.panes.Panes;
import jog.tui.prompt.PlainPerson;
import jog.tui.prompt.QuestionFlow;
import jog.tui.terminal.Tty;

/** The person at this process's terminal. */
public final class AtTerminal implements Person {
  private final Tty tty;
  private final LineInput lines;
  private final BooleanSupplier typedTheCommand;

  public AtTerminal(Tty tty, LineInput lines, BooleanSupplier typedTheCommand) {
    this.tty = tty;
    this.lines = lines;
    this.typedTheCommand = typedTheCommand;
  }

  @Override
  public Optional<PlanDraft> pick(MenuModel model) {
    return tty.isDumb() ? new PlainPerson(tty, lines).pick(model) : tty.show(Menu.of(model));
  }

  @Override
  public Optional<PlanDraft> answer(PlanDraft draft) {
    return tty.isDumb()
        ? new PlainPerson(tty, lines).answer(draft)
        : tty.show(QuestionFlow.start(draft, QuestionFlow.CANCELLED));
  }

  @Override
  public boolean typedTheCommand() {
    return typedTheCommand.getAsBoolean();
  }

  @Override
  public boolean agrees(String question) {
    return new PlainPerson(tty, lines).agrees(question);
  }

  @Override
  public Optional<String> line() {
    return lines.readLine();
  }

  @Override
  public void converse(LineHandler handler) {
    if (!tty.isDumb()) {
      new JLineEditor(tty, handler).run();
      return;
    }
    new PlainPerson(tty, lines).converse(handler);
  }

  @Override
  public int rows() {
    return tty.display().isTerminal() ? tty.size().rows() : 24;
  }

  @Override
  public void watch(Board board) {
    tty.show(Panes.of(board));
  }

  @Override
  public boolean hasScreen() {
    return !tty.isDumb();
  }

  @Override
  public InputStream input() {
    return lines.stream();
  }
}
