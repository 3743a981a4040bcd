package jog.app.support;

import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A tmux server of the test's own, with one shell in it. */
public final class Tmux {
  private final Sandbox sandbox;
  private final Path socket;
  private int statusQueries;

  Tmux(Sandbox sandbox, Path socket, int columns, int rows) {
    Prerequisites.program("tmux");
    this.sandbox = sandbox;
    this.socket = socket;
    tmux(
            "-f",
            "/dev/null",
            "new-session",
            "-d",
            "-x",
            "" + columns,
            "-y",
            "" + rows,
            "env",
            "PS1=bash>",
            "HISTFILE=",
            "bash",
            "--norc",
            "--noprofile")
        .ok();
    await("bash>");
  }

  public CommandResult tmux(String... arguments) {
    return sandbox.run(
        Stream.concat(
                Stream.of(Prerequisites.program("tmux").toString(), "-u", "-S", socket.toString()),
                Stream.of(arguments))
            .toArray(String[]::new));
  }

  public Tmux type(String text) {
    tmux("send-keys", "-l", "--", text).ok();
    return this;
  }

  /** Presses keys, by tmux's names for them. */
  public Tmux press(String... keys) {
    for (String key : keys) {
      tmux("send-keys", key).ok();
    }
    return this;
  }

  public Tmux enter(String line) {
    return type(line).press("Enter");
  }

  public String screen() {
    return tmux("capture-pane", "-p").ok();
  }

  /** Waits for text anywhere on the screen, which includes the echo of what was typed. */
  public Tmux await(String text) {
    Wait.until(() -> screen().contains(text), () -> "`" + text + "` on this screen:\n" + screen());
    return this;
  }

  /** Waits for a line that is just this text, and so not the echo of a command. */
  public Tmux awaitLine(String text) {
    Wait.until(
        () -> screen().lines().anyMatch(line -> line.strip().equals(text)),
        () -> "the line `" + text + "` on this screen:\n" + screen());
    return this;
  }

  public Tmux awaitGone(String text) {
    Wait.until(
        () -> !screen().contains(text), () -> "`" + text + "` to leave this screen:\n" + screen());
    return this;
  }

  /** Waits until the last line is a prompt that ends like this. */
  public Tmux awaitPrompt(String end) {
    Wait.until(
        () -> screen().stripTrailing().endsWith(end),
        () -> "the prompt `" + end + "` on this screen:\n" + screen());
    return this;
  }

  /** Waits for bash, and asks it for the last status. */
  public int status() {
    String mark = "status" + ++statusQueries + "=";
    awaitPrompt("bash>").enter("echo " + mark + "$?.");
    Pattern answer = Pattern.compile(mark + "(\\d+)");
    Wait.until(() -> answer.matcher(screen()).find(), this::screen);
    return Integer.parseInt(answer.matcher(screen()).results().findFirst().orElseThrow().group(1));
  }

  void close() {
    tmux("kill-server");
  }
}
