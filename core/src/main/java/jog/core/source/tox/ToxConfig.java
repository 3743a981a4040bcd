package jog.core.source.tox;

import java.util.List;
import jog.core.problem.Location;

/** What jog shows of tox's configuration, whether that is INI or TOML. */
interface ToxConfig {
  /** A matrix may be far larger than any list should be. tox still gets the other names. */
  int MAX_ENVIRONMENTS = 1000;

  /** The environments that plain {@code tox} runs. */
  List<String> defaultNames();

  /** The environments that have settings of their own. */
  List<String> declaredNames();

  Location location(String environment);

  String description(String environment);

  List<String> commands(String environment);
}
