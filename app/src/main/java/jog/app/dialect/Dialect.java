package jog.app.dialect;

import java.util.List;
import jog.core.host.Host;
import jog.core.run.Desk;

/** Another tool's command line, turned into jog's own. */
interface Dialect {
  /** Returns the exit status. */
  int run(List<String> words, Host host, Desk desk);
}
