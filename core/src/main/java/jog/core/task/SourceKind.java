package jog.core.task;

import java.util.Optional;
import java.util.stream.Stream;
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
  XFILE("xfile"),
  // The fallback sources.
  MISE("mise"),
  PIXI("pixi"),
  PDM("pdm"),
  POE("poe"),
  HATCH("hatch"),
  TASKIPY("taskipy"),
  UV("uv"),
  POETRY("poetry"),
  PIP("pip"),
  TOX("tox"),
  NOX("nox"),
  MVN("mvn"),
  GRADLE("gradle"),
  CARGO("cargo"),
  GO("go"),
  MIX("mix"),
  CMAKE("cmake"),
  RAKE("rake"),
  SCRIPTS("scripts"),
  PROC("proc"),
  COMPOSE("compose"),
  VSCODE("vscode");

  private final String key;

  SourceKind(String key) {
    this.key = key;
  }

  /** Its name for {@code --from} and in JSON. */
  public String key() {
    return key;
  }

  public static SourceKind fromKey(String key) {
    return find(key).orElseThrow(() -> new RefusalException(unknownKey(key)));
  }

  public static Optional<SourceKind> find(String key) {
    for (SourceKind source : values()) {
      if (source.key.equals(key)) {
        return Optional.of(source);
      }
    }
    return Optional.empty();
  }

  /** The problem of a key that no source has. */
  public static TaskProblem unknownKey(String key) {
    return new TaskProblem.UnknownSource(key, Stream.of(values()).map(SourceKind::key).toList());
  }

  /**
   * Whether its files are read only to show them, or for a name that no primary source has. The
   * names of its tasks start with its {@link #prefix}.
   */
  public boolean isFallback() {
    return compareTo(XFILE) > 0;
  }

  public String prefix() {
    return key + ":";
  }

  /** Whether a name starts with the prefix of a fallback source. */
  public static boolean hasFallbackPrefix(String name) {
    int colon = name.indexOf(':');
    return colon > 0 && find(name.substring(0, colon)).filter(SourceKind::isFallback).isPresent();
  }

  /** Whether another program reads its files again, and so decides what is an error in them. */
  public boolean isRunByItsTool() {
    return isFallback()
        ? this != SCRIPTS && this != PROC && this != VSCODE
        : this == JUST || this == TASK || this == MAKE || this == DENO || this == COMPOSER;
  }

  /** Whether its tasks belong to one user, and so are left out of generated documentation. */
  public boolean isPersonal() {
    return this == SAVED || this == NRUN;
  }
}
