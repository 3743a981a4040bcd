package jog.core.problem;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An error or a warning, with its place in a file where that is known. */
public record Problem(boolean isError, @Nullable Location location, ProblemDetail detail) {
  public static Problem error(@Nullable Location location, ProblemDetail detail) {
    return new Problem(true, location, detail);
  }

  public static Problem warning(@Nullable Location location, ProblemDetail detail) {
    return new Problem(false, location, detail);
  }

  public String cause() {
    return detail.cause();
  }

  public String fix() {
    return detail.fix();
  }

  /** Equal for two problems that would print the same, though their facts may differ. */
  public List<?> displayKey() {
    return List.of(Optional.ofNullable(location), cause(), fix());
  }
}
