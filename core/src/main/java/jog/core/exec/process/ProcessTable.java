package jog.core.exec.process;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads processes from {@code /proc}. On a system without it, every answer is empty. */
public final class ProcessTable {
  private ProcessTable() {}

  public static boolean exists() {
    return new File("/proc/self/stat").exists();
  }

  /** The process group of a running process. A zombie has none. */
  public static Optional<Long> group(long pid) {
    String stat = read(pid, "stat");
    String[] fields = stat.substring(stat.lastIndexOf(')') + 1).strip().split(" ", 4);
    return fields.length < 4 || fields[0].equals("Z")
        ? Optional.empty()
        : Optional.of(Long.parseLong(fields[2]));
  }

  static boolean isRunning(ProcessHandle process) {
    return process.isAlive() && (!exists() || group(process.pid()).isPresent());
  }

  static List<Long> members(long group) {
    List<Long> members = new ArrayList<>();
    for (String name : requireNonNullElse(new File("/proc").list(), new String[0])) {
      if (Character.isDigit(name.charAt(0)) && group(Long.parseLong(name)).orElse(0L) == group) {
        members.add(Long.parseLong(name));
      }
    }
    return members;
  }

  static boolean hasVariable(long pid, String assignment) {
    return ("\0" + read(pid, "environ")).contains("\0" + assignment + "\0");
  }

  private static String read(long pid, String file) {
    try (InputStream in = new FileInputStream("/proc/" + pid + "/" + file)) {
      return new String(in.readAllBytes(), ISO_8859_1);
    } catch (IOException gone) {
      return "";
    }
  }
}
