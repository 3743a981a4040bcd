package jog.tui.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import jog.core.host.Host;
import jog.core.host.SearchPath;

/** The two ways to the clipboard. jog takes both, since a terminal never says whether it obeyed. */
final class Clipboard {
  /** For a program that does not end by itself. */
  private static final int TIMEOUT_SECONDS = 2;

  private Clipboard() {}

  /** The OSC 52 sequence, which also works through SSH. */
  static String escapeSequence(String text) {
    return "\033]52;c;" + Base64.getEncoder().encodeToString(text.getBytes(UTF_8)) + "\007";
  }

  /** Gives the text to the first of the system's programs that takes it. */
  static void copyWithProgram(Host host, String text) {
    for (List<String> words : programs(host)) {
      Optional<Path> program = SearchPath.of(host).find(words.get(0));
      if (program.isPresent() && feed(host, program.get(), words, text)) {
        return;
      }
    }
  }

  private static List<List<String>> programs(Host host) {
    List<List<String>> programs = new ArrayList<>();
    if (host.hasNonEmptyEnv("WAYLAND_DISPLAY")) {
      programs.add(List.of("wl-copy"));
    }
    if (host.hasNonEmptyEnv("DISPLAY")) {
      programs.add(List.of("xclip", "-selection", "clipboard"));
      programs.add(List.of("xsel", "--clipboard", "--input"));
    }
    // Through SSH these would fill the clipboard of the wrong machine.
    if (!host.hasNonEmptyEnv("SSH_CONNECTION")) {
      programs.add(List.of("pbcopy"));
      programs.add(List.of("clip.exe"));
    }
    return programs;
  }

  private static boolean feed(Host host, Path program, List<String> words, String text) {
    List<String> command = new ArrayList<>(words);
    command.set(0, program.toString());
    // No pipes for its output: xclip leaves a child that holds them until the next copy.
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.DISCARD);
    builder.environment().putAll(host.environment());
    try {
      Process process = builder.start();
      try (OutputStream input = process.getOutputStream()) {
        input.write(text.getBytes(UTF_8));
      }
      return !process.waitFor(TIMEOUT_SECONDS, TimeUnit.SECONDS) || process.exitValue() == 0;
    } catch (IOException failed) {
      return false;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }
}
