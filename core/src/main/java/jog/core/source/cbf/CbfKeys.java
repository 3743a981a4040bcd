package jog.core.source.cbf;

import java.util.List;

/** The keys of the file format. */
public final class CbfKeys {
  /** In a {@code command} for each OS, the key for every OS that is not named. */
  static final String DEFAULT_OS = "default";

  public static final List<String> ENTRY =
      List.of(
          "options",
          "command",
          "message",
          "directory",
          "variables",
          "description",
          "aliases",
          "hidden",
          "env",
          "shell",
          "confirm",
          "include",
          "needs",
          "series",
          "parallel",
          "finally",
          "ignore-errors",
          "watch",
          "service",
          "when",
          "unless",
          "requires",
          "dotenv");

  /** A key only beside a file's top {@code options}. */
  public static final String SKIP_SOURCES = "skip-sources";

  public static final List<String> CONDITION = List.of("env", "os", "exists");
  public static final List<String> SERVICE =
      List.of("port", "url", "log", "command", "timeout", "restart", "reuse", "stop");
  public static final List<String> SYSTEMS = List.of("linux", "macos", "windows", DEFAULT_OS);

  public static final List<String> VARIABLE =
      List.of(
          "prompt", "default", "choices", "choices-from", "multiple", "type", "pattern", "secret");

  private CbfKeys() {}
}
