package jog.core.exec.process;

/** A process could not start. */
public final class ProcessStartException extends Exception {
  private final transient StartFailure failure;

  public ProcessStartException(StartFailure failure) {
    super(failure.message());
    this.failure = failure;
  }

  public StartFailure failure() {
    return failure;
  }
}
