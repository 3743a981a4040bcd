package jog.app.cli;

import java.util.List;
import jog.core.host.Host;

/** Parses another tool's command line, for the commands that cannot depend on the dialects. */
@FunctionalInterface
public interface ToolCommandParser {
  /** The flag that the tool's name and its arguments follow. */
  String FLAG = "--as";

  Command parse(String tool, List<String> arguments, Host host);

  static boolean namesTool(List<String> words) {
    return words.size() > 1 && words.get(0).equals(FLAG);
  }
}
