package jog.core.source.workspace;

/**
 * An entry of {@code dependencies} or its kin.
 *
 * @param specifier a range, a tag, a path or a URL, perhaps after a protocol such as {@code npm:}
 */
record Dependency(String name, String specifier) {
  static final String WORKSPACE = "workspace:";

  /** The protocol with its colon; empty if there is none. */
  String protocol() {
    return specifier.substring(0, specifier.indexOf(':') + 1);
  }

  String afterProtocol() {
    return specifier.substring(protocol().length());
  }

  /** Drops the protocol, and takes the name from an alias such as {@code npm:NAME@RANGE}. */
  Dependency withoutAlias() {
    String rest = afterProtocol();
    int at = rest.indexOf('@', 1);
    return at < 0 || rest.startsWith(".") || rest.startsWith("/")
        ? new Dependency(name, rest)
        : new Dependency(rest.substring(0, at), rest.substring(at + 1));
  }

  /** Whether npm and pnpm read the specifier as a folder. */
  boolean isFolder() {
    return specifier.startsWith("file:") || specifier.startsWith(".") || specifier.startsWith("/");
  }

  /** Whether the part after {@code workspace:} takes the member at any version. */
  static boolean takesAnyVersion(String range) {
    return range.equals("*") || range.equals("^") || range.equals("~") || range.isEmpty();
  }
}
