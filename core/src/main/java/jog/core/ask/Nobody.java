package jog.core.ask;

import java.io.InputStream;
import java.util.Optional;
import jog.core.plan.PlanDraft;
import jog.core.problem.RefusalException;

/** Stands in where there is no terminal. */
public final class Nobody implements Person {
  @Override
  public Optional<PlanDraft> pick(MenuModel model) {
    return Optional.empty();
  }

  @Override
  public Optional<PlanDraft> answer(PlanDraft draft) {
    return Optional.empty();
  }

  @Override
  public boolean typedTheCommand() {
    return false;
  }

  @Override
  public boolean agrees(String question) {
    return false;
  }

  @Override
  public Optional<String> line() {
    return Optional.empty();
  }

  @Override
  public void converse(LineHandler handler) {
    throw new RefusalException("there is no terminal for a REPL", "");
  }

  @Override
  public int rows() {
    return 0;
  }

  @Override
  public void watch(Board board) {
    throw new RefusalException("there is no terminal for panes", "");
  }

  @Override
  public boolean hasScreen() {
    return false;
  }

  @Override
  public InputStream input() {
    return InputStream.nullInputStream();
  }
}
