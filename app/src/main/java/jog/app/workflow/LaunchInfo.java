package jog.app.workflow;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import jog.core.cache.PlanCacheWriter;

/**
 * How this JVM was started.
 *
 * @param canHandOff whether the launcher is waiting to take over
 * @param planCache present where the launcher looked for a cached plan and found none
 * @param resumeState from the JVM before this one; see {@link ResumeState}
 * @param typedAtPrompt whether the command was typed at a shell's prompt, and not read from a
 *     script
 */
public record LaunchInfo(
    boolean canHandOff,
    Optional<PlanCacheWriter> planCache,
    Optional<String> resumeState,
    BooleanSupplier typedAtPrompt) {
  /** For work that has to stay in this JVM. */
  public static final LaunchInfo NO_LAUNCHER =
      new LaunchInfo(false, Optional.empty(), Optional.empty(), () -> false);

  /** For a stored command line, which nobody typed and which is not the one to cache. */
  LaunchInfo forRepeat(Optional<String> state) {
    return new LaunchInfo(canHandOff, Optional.empty(), state, () -> false);
  }
}
