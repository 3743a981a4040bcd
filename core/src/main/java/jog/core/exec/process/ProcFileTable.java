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

/** Reads processes from Linux's {@code /proc}. */
final class ProcFileTable implements ProcessTable {
  static boolean exists() {
    return new File("/proc/self/stat").exists();
  }

  @Override
  public boolean isReadable() {
    return true;
  }

  @Override
  public Optional<Long> group(long pid) {
    String stat = read(pid, "stat");
    String[] fields = stat.substring(stat.lastIndexOf(')') + 1).strip().split(" ", 4);
    return fields.length < 4 || fields[0].equals("Z")
        ? Optional.empty()
        : Optional.of(Long.parseLong(fields[2]));
  }

  @Override
  public List<Long> members(long group) {
    List<Long> members = new ArrayList<>();
    for (String name : requireNonNullElse(new File("/proc").list(), new String[0])) {
      if (Character.isDigit(name.charAt(0)) && group(Long.parseLong(name)).orElse(0L) == group) {
        members.add(Long.parseLong(name));
      }
    }
    return members;
  }

  @Override
  public List<Long> withVariable(List<Long> pids, String assignment) {
    return pids.stream()
        .filter(pid -> ("\0" + read(pid, "environ")).contains("\0" + assignment + "\0"))
        .toList();
  }

  private static String read(long pid, String file) {
    try (InputStream in = new FileInputStream("/proc/" + pid + "/" + file)) {
      return new String(in.readAllBytes(), ISO_8859_1);
    } catch (IOException gone) {
      return "";
    }
  }
}
