package jog.core.task;

import java.util.ArrayList;
import java.util.List;
import jog.core.problem.RefusalException;

/** The kinds of file that hold tasks. */
public enum SourceKind {
  JOG("jog"),
  NPM("npm"),
  JUST("just"),
  TASK("task"),
  MAKE("make"),
  DENO("deno"),
  COMPOSER("composer"),
  NPS("nps"),
  ACHE("ache"),
  B_SCRIPT("b-script"),
  NRUN("nrun"),
  NRG("nrg"),
  SAVED("saved"),
  XFILE("xfile");

  private final String key;

  SourceKind(String key) {
    this.key = key;
  }

  /** Its name for {@code --from} and in JSON. */
  public String key() {
    return key;
  }

  public static SourceKind fromKey(String key) {
    List<String> keys = new ArrayList<>();
    for (SourceKind source : values()) {
      if (source.key.equals(key)) {
        return source;
      }
      keys.add(source.key);
    }
    throw new RefusalException(new TaskProblem.UnknownSource(key, keys));
  }

  /** Whether another program reads its files again, and so has the last word on their errors. */
  public boolean isRunByItsTool() {
    return this == JUST || this == TASK || this == MAKE || this == DENO || this == COMPOSER;
  }

  /** Whether its tasks belong to one user, and so are left out of generated documentation. */
  public boolean isPersonal() {
    return this == SAVED || this == NRUN;
  }
}
