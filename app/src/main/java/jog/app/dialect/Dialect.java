package jog.app.dialect;

import java.util.List;
import jog.app.cli.Command;

/** Another tool's command line. */
public interface Dialect {
  /** Turns the words into a command. It may load the tool's files, since names depend on them. */
  Command parse(List<String> words, DialectContext context);
}
