package jog.core.exec.process;

/**
 * The screen that a child's pseudo-terminal leads to. What the child prints still goes to its
 * {@link ProcessListener}.
 */
public interface ChildScreen {
  /** The way back to one child. Neither method blocks, and both do nothing once it has ended. */
  interface Connection {
    /** Sends keys, or the answer to a query. */
    void send(byte[] bytes);

    void resize(int columns, int rows);
  }

  /** Called before the child starts. The screen gives its size at once, and after each change. */
  void connect(Connection connection);

  /** Called when the child has ended. */
  void disconnect(Connection connection);

  /**
   * Called in place of {@link #connect} where the child gets pipes, since it can have no terminal.
   */
  void fallBackToPipes();
}
