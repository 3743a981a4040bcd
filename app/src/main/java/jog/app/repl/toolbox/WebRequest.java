package jog.app.repl.toolbox;

import java.net.URI;
import java.net.URISyntaxException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import jog.core.problem.RefusalException;

/**
 * One request, sent with the JDK's client. It follows redirects itself, to keep headers from other
 * origins.
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared, and a body may be large.
record WebRequest(String method, URI url, Map<String, String> headers, byte[] body) {
  private static final int MOST_REDIRECTS = 10;
  private static final Set<String> HARMLESS = Set.of("accept", "content-type", "user-agent");

  /** Empty if it was stopped. */
  Optional<HttpResponse<byte[]>> send(Duration patience, BooleanSupplier stopped) {
    HttpClient client =
        HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(patience)
            .build();
    long deadline = System.nanoTime() + patience.toNanos();
    WebRequest request = this;
    for (int redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
      Optional<HttpResponse<byte[]>> response =
          request.await(
              client.sendAsync(request.built(), HttpResponse.BodyHandlers.ofByteArray()),
              deadline,
              stopped);
      Optional<String> location =
          response
              .filter(each -> Set.of(301, 302, 303, 307, 308).contains(each.statusCode()))
              .flatMap(each -> each.headers().firstValue("Location"));
      if (location.isEmpty()) {
        return response;
      }
      request =
          request.redirected(
              parse(location.get()),
              response.orElseThrow().statusCode() >= 307 || method.equals("HEAD"));
    }
    throw new RefusalException("there are more than " + MOST_REDIRECTS + " redirects", "");
  }

  static URI parse(String url) {
    try {
      return new URI(url.replace(" ", "%20"));
    } catch (URISyntaxException e) {
      throw new RefusalException("`" + url + "` is not a URL: " + e.getReason(), "");
    }
  }

  private WebRequest redirected(URI location, boolean repeats) {
    URI next = (url.getPath().isEmpty() ? url.resolve("/") : url).resolve(location);
    Map<String, String> kept = new LinkedHashMap<>(headers);
    if (!url.getScheme().equals(next.getScheme())
        || !url.getHost().equalsIgnoreCase(next.getHost())
        || url.getPort() != next.getPort()) {
      kept.keySet().removeIf(name -> !HARMLESS.contains(name.toLowerCase(Locale.ROOT)));
    }
    return new WebRequest(repeats ? method : "GET", next, kept, repeats ? body : new byte[0]);
  }

  private HttpRequest built() {
    headers.forEach(
        (name, value) -> {
          if (value.chars().anyMatch(c -> (c < ' ' && c != '\t') || c >= 127)) {
            throw new RefusalException(
                "the header "
                    + name
                    + " holds a line break, or another character that no header may",
                "");
          }
        });
    try {
      HttpRequest.Builder builder =
          HttpRequest.newBuilder(url)
              .method(
                  method,
                  body.length == 0
                      ? HttpRequest.BodyPublishers.noBody()
                      : HttpRequest.BodyPublishers.ofByteArray(body));
      headers.forEach(builder::header);
      return builder.build();
    } catch (IllegalArgumentException e) {
      throw new RefusalException(
          "this request cannot be sent: " + e.getMessage(),
          "A URL starts with http:// or https://.");
    }
  }

  private Optional<HttpResponse<byte[]>> await(
      CompletableFuture<HttpResponse<byte[]>> sent, long deadline, BooleanSupplier stopped) {
    try {
      while (!stopped.getAsBoolean()) {
        try {
          return Optional.of(sent.get(50, TimeUnit.MILLISECONDS));
        } catch (TimeoutException e) {
          if (System.nanoTime() - deadline > 0) {
            throw new RefusalException(
                url.getHost() + " did not answer in time", "Allow more with --timeout SECONDS.");
          }
        }
      }
    } catch (ExecutionException e) {
      throw new RefusalException(
          "cannot reach " + url.getHost() + ": " + Objects.requireNonNullElse(e.getCause(), e), "");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      sent.cancel(true);
    }
    return Optional.empty();
  }
}
