package jog.app.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import jog.core.data.JsonWriter;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** A project and a home in a temporary folder, with the packaged jog on PATH. */
public final class Sandbox implements BeforeEachCallback, AfterEachCallback {
  public static final Path CHECKOUT = Path.of(System.getProperty("jog.test.checkout")).normalize();
  public static final String NAME = "jog-" + System.getProperty("jog.test.version");
  public static final Path INSTALLED = CHECKOUT.resolve("app/target").resolve(NAME).resolve(NAME);
  public static final String LAUNCHER = INSTALLED.resolve("bin/jog").toString();

  private final Map<String, String> environment = new HashMap<>();
  private final List<Runnable> cleanups = new ArrayList<>();
  private Path root;
  private Path current;

  @Override
  public void beforeEach(ExtensionContext context) throws IOException {
    root = Files.createTempDirectory("jog").toRealPath();
    current = Files.createDirectories(root.resolve("project"));
    Files.createDirectories(root.resolve("project/.git"));
    environment.putAll(
        Map.of(
            "HOME",
            Files.createDirectories(home()).toString(),
            "PATH",
            INSTALLED.resolve("bin") + ":" + System.getenv("PATH"),
            "JAVA_HOME",
            System.getProperty("java.home"),
            "LANG",
            "C.UTF-8",
            "SHELL",
            "/bin/sh",
            "npm_config_update_notifier",
            "false"));
    // An -Xshare option stops the launcher from building a class-data archive in the background.
    environment.put("JOG_JAVA_OPTS", "-Xshare:auto");
    Machine.selected().applyTo(this);
  }

  @Override
  public void afterEach(ExtensionContext context) throws IOException, InterruptedException {
    List.copyOf(cleanups).forEach(Runnable::run);
    new ProcessBuilder("sh", "-c", "chmod -R u+rwX \"$0\"; rm -rf \"$0\"", root.toString())
        .start()
        .waitFor();
  }

  public Path home() {
    return root.resolve("home");
  }

  /** Resolves a path against the project's folder. */
  public Path path(String relative) {
    return root.resolve("project").resolve(relative).normalize();
  }

  public Sandbox write(String relative, String text) {
    return write(relative, text.getBytes(UTF_8));
  }

  public Sandbox write(String relative, byte[] bytes) {
    try {
      Path file = path(relative);
      Files.createDirectories(file.getParent());
      Files.write(file, bytes);
      file.toFile().setExecutable(new String(bytes, UTF_8).startsWith("#!"));
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Writes a jog.yml with these entries. */
  public Sandbox tasks(String options) {
    return write("jog.yml", "options:\n" + options.indent(2));
  }

  /** Writes a package.json with these names and scripts. */
  public Sandbox scripts(String... namesAndScripts) {
    Map<String, String> scripts = new LinkedHashMap<>();
    for (int i = 0; i < namesAndScripts.length; i += 2) {
      scripts.put(namesAndScripts[i], namesAndScripts[i + 1]);
    }
    return write(
        "package.json",
        JsonWriter.pretty(Map.of("name", "demo", "version", "1.0.0", "scripts", scripts)));
  }

  /** Copies a folder of the checkout into the project. */
  public Sandbox copy(String folder) {
    run("cp", "-R", CHECKOUT.resolve(folder) + "/.", path("").toString()).ok();
    return this;
  }

  /** Returns a file's text, or nothing if it does not exist yet. */
  public String read(String relative) {
    return text(path(relative));
  }

  public void awaitFile(String relative) {
    Wait.until(() -> Files.exists(path(relative)), () -> relative);
  }

  /** Waits until the process whose pid a task wrote into this file has ended. */
  public void awaitEndOf(String pidFile) {
    Wait.until(() -> read(pidFile).endsWith("\n"), () -> pidFile);
    Wait.until(() -> !isRunning(pidFile), () -> "the end of the process in " + pidFile);
  }

  /** Whether the process whose pid a task wrote into this file is alive. Fails without a pid. */
  public boolean isRunning(String pidFile) {
    String pid = read(pidFile).strip();
    assertThat(pid).as("the pid in %s", pidFile).matches("\\d+");
    return run("ps", "-o", "stat=", "-p", pid).out().matches("(?s)\\s*[^Z\\s].*");
  }

  /** Later commands start in this folder. */
  public Sandbox in(String relative) {
    current = path(relative);
    current.toFile().mkdirs();
    return this;
  }

  public Sandbox env(String name, String value) {
    environment.put(name, value);
    return this;
  }

  public Sandbox unset(String name) {
    environment.remove(name);
    return this;
  }

  /** Puts a folder, relative to the project's, at the front of PATH. */
  public Sandbox prependToPath(String relative) {
    return env("PATH", path(relative) + ":" + environment.get("PATH"));
  }

  /** Appends the programs of an npm package under JOG_PEERS to PATH. */
  public Sandbox withPeer(String name) {
    return env("PATH", environment.get("PATH") + ":" + Prerequisites.peer(name).resolve(".bin"));
  }

  public CommandResult jog(String... arguments) {
    return startJog(arguments).end();
  }

  public RunningCommand startJog(String... arguments) {
    return start(Stream.concat(Stream.of(LAUNCHER), Stream.of(arguments)).toArray(String[]::new));
  }

  public CommandResult sh(String script) {
    return run("/bin/sh", "-c", script);
  }

  public CommandResult run(String... arguments) {
    return start(arguments).end();
  }

  public RunningCommand start(String... arguments) {
    try {
      Path out = Files.createTempFile(root, "out", "");
      Path err = Files.createTempFile(root, "err", "");
      ProcessBuilder builder =
          new ProcessBuilder(arguments)
              .directory(current.toFile())
              .redirectOutput(out.toFile())
              .redirectError(err.toFile())
              .redirectInput(new File("/dev/null"));
      builder.environment().clear();
      builder.environment().putAll(environment);
      Process process = builder.start();
      cleanups.add(
          () -> {
            // Once it has ended, its pid may be that of another test's process.
            if (process.isAlive()) {
              process.descendants().forEach(ProcessHandle::destroyForcibly);
              process.destroyForcibly();
            }
          });
      return new RunningCommand(process, out, err);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Starts an interactive bash in a real terminal. */
  public Tmux terminal(int columns, int rows) {
    Tmux tmux = new Tmux(this, root.resolve("tmux" + cleanups.size()), columns, rows);
    cleanups.add(0, tmux::close);
    return tmux;
  }

  public Tmux terminal() {
    return terminal(100, 30);
  }

  static String text(Path file) {
    try {
      return Files.exists(file) ? new String(Files.readAllBytes(file), UTF_8) : "";
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
