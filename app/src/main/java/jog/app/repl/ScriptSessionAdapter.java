package jog.app.repl;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import jog.app.repl.js.ScriptSession;
import jog.core.exec.process.CancellationToken;
import jog.core.source.Project;
import jog.core.text.Console;

/** Gives scripts access to a session, and to the interpreter that started them. */
record ScriptSessionAdapter(Session session, Interpreter interpreter) implements ScriptSession {
  @Override
  public Project project() {
    return session.project();
  }

  @Override
  public String projectName() {
    return session.navigator().projectName();
  }

  @Override
  public void changeFolder(Path folder) {
    session.navigator().changeFolder(folder);
  }

  @Override
  public Map<String, String> variables() {
    return session.variables();
  }

  @Override
  public void setVariable(String name, String value) {
    session.setVariable(SessionVariables.Scope.PROJECT, name, value);
  }

  @Override
  public void unsetVariable(String name) {
    session.unsetVariable(SessionVariables.Scope.PROJECT, name);
  }

  @Override
  public int runLine(String line) {
    return interpreter.runLine(line);
  }

  @Override
  public int runLine(String line, ByteArrayOutputStream output) {
    return session.captureOutput(output, () -> interpreter.runLine(line));
  }

  @Override
  public int lastStatus() {
    return session.status();
  }

  @Override
  public boolean isOver() {
    return session.isOver();
  }

  @Override
  public CancellationToken cancellation() {
    return session.cancellation();
  }

  @Override
  public Console console() {
    return session.app().console();
  }

  @Override
  public int terminalRows() {
    return session.app().ui().rows().getAsInt();
  }

  @Override
  public Optional<String> readLine() {
    return session.app().input().readLine();
  }
}
