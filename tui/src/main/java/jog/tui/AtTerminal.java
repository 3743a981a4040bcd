package jog.tui;

import java.io.InputStream;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import jog.core.ask.Board;
import jog.core.ask.Conversation;
import jog.core.ask.Interview;
import jog.core.ask.Offer;
import jog.core.ask.Person;
import jog.core.text.LineInput;
import jog.tui.menu.Menu;
import jog.tui.panes.Panes;
import jog.tui.prompt.Asking;
import jog.tui.prompt.PlainPerson;
import jog.tui.repl.Repl;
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
  public Optional<Interview> pick(Offer offer) {
    return tty.isDumb() ? new PlainPerson(tty, lines).pick(offer) : tty.show(Menu.of(offer));
  }

  @Override
  public Optional<Interview> answer(Interview interview) {
    return tty.isDumb()
        ? new PlainPerson(tty, lines).answer(interview)
        : tty.show(Asking.start(interview, Asking.CANCELLED));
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
    return lines.line();
  }

  @Override
  public void converse(Conversation conversation) {
    if (!tty.isDumb()) {
      new Repl(tty, conversation).run();
      return;
    }
    new PlainPerson(tty, lines).converse(conversation);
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
