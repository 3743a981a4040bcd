package jog.core.host;

/** The operating systems that a task can tell apart. */
public enum Os {
  LINUX("linux", "linux"),
  MACOS("macos", "darwin"),
  WINDOWS("windows", "win32"),
  OTHER("other", "unix");

  private final String key;
  private final String nodeName;

  Os(String key, String nodeName) {
    this.key = key;
    this.nodeName = nodeName;
  }

  public static Os current() {
    return fromSystemName(System.getProperty("os.name", ""));
  }

  static Os fromSystemName(String name) {
    if (name.startsWith("Linux")) {
      return LINUX;
    }
    if (name.startsWith("Mac")) {
      return MACOS;
    }
    return name.startsWith("Windows") ? WINDOWS : OTHER;
  }

  /** Its name in a task file. */
  public String key() {
    return key;
  }

  /** Its name in Node's {@code process.platform}. */
  public String nodeName() {
    return nodeName;
  }

  public String pathSeparator() {
    return this == WINDOWS ? ";" : ":";
  }
}
