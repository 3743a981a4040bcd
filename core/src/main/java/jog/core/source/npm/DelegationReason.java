package jog.core.source.npm;

import java.util.Optional;

/**
 * Why a script goes to its package manager.
 *
 * @param isRequired false if jog's result differs only in rare cases, so that it runs the script
 *     itself where the package manager is not installed
 */
record DelegationReason(String text, boolean isRequired) {
  static Optional<DelegationReason> required(String text) {
    return Optional.of(new DelegationReason(text, true));
  }

  static Optional<DelegationReason> preferred(String text) {
    return Optional.of(new DelegationReason(text, false));
  }

  /** The first of two, unless only the second is required. */
  static Optional<DelegationReason> stronger(
      Optional<DelegationReason> first, Optional<DelegationReason> second) {
    boolean secondWins =
        first.isEmpty()
            || (!first.get().isRequired && second.isPresent() && second.get().isRequired);
    return secondWins ? second : first;
  }
}
