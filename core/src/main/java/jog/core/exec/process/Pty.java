package jog.core.exec.process;

import java.io.InputStream;
import java.io.OutputStream;

/** A pseudo-terminal, of which jog holds both ends open. */
public interface Pty {
  /** The path of the slave device, for a child to open. */
  String name();

  /**
   * What is printed to the slave. It ends, perhaps with an exception, once nobody holds the slave.
   * Closing it closes the master.
   */
  InputStream output();

  /** Types into the terminal. It blocks while nobody reads. */
  OutputStream input();

  /** Does nothing once the slave is closed. */
  void resize(int columns, int rows);

  /** Whether Ctrl-C now means a signal, and not a key for a program in raw mode. */
  boolean generatesSignals();

  /** Closes jog's own descriptor of the slave. */
  void closeSlave();
}
