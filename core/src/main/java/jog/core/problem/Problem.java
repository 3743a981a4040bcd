package jog.core.problem;

import org.jspecify.annotations.Nullable;

/** Something that is wrong, with the place and the likely fix where they are known. */
public record Problem(boolean isError, @Nullable Location at, String cause, String fix) {
  public static Problem error(@Nullable Location at, String cause, String fix) {
    return new Problem(true, at, cause, fix);
  }

  public static Problem warning(@Nullable Location at, String cause, String fix) {
    return new Problem(false, at, cause, fix);
  }
}
