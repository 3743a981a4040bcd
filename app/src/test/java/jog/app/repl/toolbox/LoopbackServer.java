package jog.app.repl.toolbox;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** An HTTP server on the loopback interface that records its requests. */
final class LoopbackServer implements AutoCloseable {
  /** Each request as "METHOD PATH TOKEN BODY", with its {@code X-Auth-Token} header. */
  final List<String> requests = new CopyOnWriteArrayList<>();

  private final HttpServer server;

  LoopbackServer() throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext("/", this::handle);
    server.start();
  }

  String url(String path) {
    return "http://127.0.0.1:" + server.getAddress().getPort() + path;
  }

  /** Replies by path: /STATUS?LOCATION, /loop to itself, /drop with nothing, or else with JSON. */
  private void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      String path = exchange.getRequestURI().getPath();
      String token = exchange.getRequestHeaders().getFirst("X-Auth-Token");
      String body = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
      requests.add(String.join(" ", exchange.getRequestMethod(), path, token, body).strip());
      if (path.equals("/loop")) {
        exchange.getResponseHeaders().add("Location", path);
        exchange.sendResponseHeaders(302, -1);
      } else if (path.matches("/\\d{3}")) {
        String location = exchange.getRequestURI().getQuery();
        if (location != null) {
          exchange.getResponseHeaders().add("Location", location);
        }
        exchange.sendResponseHeaders(Integer.parseInt(path.substring(1)), -1);
      } else if (!path.equals("/drop")) {
        byte[] json = "{\"a\":1}".getBytes(UTF_8);
        exchange.getResponseHeaders().add("Content-Type", "application/json");
        exchange.sendResponseHeaders(200, json.length);
        exchange.getResponseBody().write(json);
      }
    }
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
