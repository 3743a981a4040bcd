package jog.app.dialect;

import java.util.List;

/** Another tool's command line, turned into the requests that jog already has. */
interface Dialect {
  /** Returns the exit status. */
  int run(List<String> words, DialectContext context);
}
