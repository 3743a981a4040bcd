package jog.core.problem;

/**
 * What went wrong, as data. Each area has one sealed interface of records that extends this one,
 * and that file holds all of the area's wording.
 */
public interface ProblemDetail {
  /** What is wrong, as a lower-case clause with no full stop. */
  String cause();

  /** What to do about it, as whole sentences; empty where there is nothing to add. */
  default String fix() {
    return "";
  }
}
