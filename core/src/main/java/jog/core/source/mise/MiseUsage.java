package jog.core.source.mise;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jog.core.problem.Location;
import jog.core.task.Variable;

/**
 * The arguments and flags in a task's {@code usage}, which is written in KDL.
 *
 * @param parameters as written, such as {@code <file>} and {@code -v --verbose}
 * @param required the first arguments, as far as mise is sure to need them
 */
record MiseUsage(List<String> parameters, List<Variable> required) {
  private static final Pattern PARAMETER = Pattern.compile("(arg|flag)\\s++\"([^\"]*+)\"");
  private static final Pattern REQUIRED_NAME = Pattern.compile("<([\\w-]++)>(?:\\.\\.\\.|…)?");
  private static final Pattern HELP = Pattern.compile("\\bhelp=\"([^\"\\\\]*+)\"");
  private static final Pattern STRING = Pattern.compile("\"[^\"]*+\"");
  private static final Pattern MAY_BE_OPTIONAL =
      Pattern.compile("\\b(default|env|required|var_min|double_dash)");

  /** Subcommands, templates, and the strings and comments that {@link #nodes} does not know. */
  private static final Pattern NOT_UNDERSTOOD =
      Pattern.compile("(?m)^[ \\t]*+(cmd|mount|include)\\b|\\{[{%]|#\"|\"\"\"|/[*-]");

  static MiseUsage parse(String text, Location location) {
    List<String> parameters = new ArrayList<>();
    Map<String, Variable> required = new LinkedHashMap<>();
    boolean isSure = !NOT_UNDERSTOOD.matcher(text).find();
    for (String node : nodes(text)) {
      Matcher parameter = PARAMETER.matcher(node);
      if (!parameter.lookingAt()) {
        isSure &= !node.startsWith("arg");
        continue;
      }
      parameters.add(parameter.group(2));
      if (parameter.group(1).equals("arg")) {
        Matcher name = REQUIRED_NAME.matcher(parameter.group(2));
        isSure &=
            name.matches()
                && !required.containsKey(name.group(1))
                && !MAY_BE_OPTIONAL.matcher(withoutStrings(node)).find();
        if (isSure) {
          Matcher help = HELP.matcher(node);
          String prompt = help.find() ? help.group(1) : "";
          required.put(name.group(1), Variable.ofPrompt(name.group(1), prompt, location));
        }
      }
    }
    return new MiseUsage(parameters, List.copyOf(required.values()));
  }

  private static String withoutStrings(String node) {
    return STRING.matcher(node.replace("\\\\", "").replace("\\\"", "")).replaceAll("");
  }

  /** The top-level nodes, each with its block and without comments. */
  private static List<String> nodes(String text) {
    List<String> nodes = new ArrayList<>();
    StringBuilder node = new StringBuilder();
    int depth = 0;
    boolean inString = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\\' && i + 1 < text.length()) {
        node.append(c).append(text.charAt(++i));
      } else if (inString || c == '"') {
        inString ^= c == '"';
        node.append(c);
      } else if (text.startsWith("//", i)) {
        int end = text.indexOf('\n', i);
        i = (end < 0 ? text.length() : end) - 1;
      } else if (depth == 0 && (c == '\n' || c == ';')) {
        nodes.add(node.toString().strip());
        node.setLength(0);
      } else {
        depth += c == '{' ? 1 : c == '}' ? -1 : 0;
        node.append(c);
      }
    }
    nodes.add(node.toString().strip());
    return nodes;
  }
}
