package jog.app.repl.toolbox;

import java.net.http.HttpClient;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import jog.core.problem.RefusalException;

/**
 * Sends requests with the JDK's client. It follows redirects itself, so that the user's headers do
 * not reach another origin.
 *
 * @param timeout for a request together with all its redirects
 */
record WebClient(Duration timeout, BooleanSupplier cancelled) {
  private static final int MAX_REDIRECTS = 10;
  private static final int POLL_MILLIS = 50;
  private static final Set<Integer> REDIRECT_STATUSES = Set.of(301, 302, 303, 307, 308);

  /** Returns the final response; empty if the request was cancelled. */
  Optional<HttpResponse<byte[]>> send(WebRequest first) {
    HttpClient client =
        HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(timeout)
            .build();
    long deadline = System.nanoTime() + timeout.toNanos();
    WebRequest request = first;
    for (int redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
      Future<HttpResponse<byte[]>> pending =
          client.sendAsync(request.toHttpRequest(), HttpResponse.BodyHandlers.ofByteArray());
      Optional<HttpResponse<byte[]>> response = await(pending, request.url().getHost(), deadline);
      Optional<String> location = response.flatMap(WebClient::redirectLocation);
      if (location.isEmpty()) {
        return response;
      }
      request =
          request.redirect(
              response.orElseThrow().statusCode(), WebRequest.parseUrl(location.get()));
    }
    throw new RefusalException(new ToolboxProblem.TooManyRedirects(MAX_REDIRECTS));
  }

  /** Waits for a response until a deadline of {@link System#nanoTime}; empty if cancelled. */
  <T> Optional<T> await(Future<T> pending, String host, long deadline) {
    try {
      while (!cancelled.getAsBoolean()) {
        try {
          return Optional.of(pending.get(POLL_MILLIS, TimeUnit.MILLISECONDS));
        } catch (TimeoutException stillPending) {
          if (System.nanoTime() - deadline > 0) {
            throw new RefusalException(new ToolboxProblem.RequestTimedOut(host));
          }
        }
      }
    } catch (ExecutionException e) {
      throw new RefusalException(
          new ToolboxProblem.ConnectionFailed(host, Objects.requireNonNullElse(e.getCause(), e)));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      pending.cancel(true);
    }
    return Optional.empty();
  }

  private static Optional<String> redirectLocation(HttpResponse<byte[]> response) {
    return REDIRECT_STATUSES.contains(response.statusCode())
        ? response.headers().firstValue("Location")
        : Optional.empty();
  }
}
