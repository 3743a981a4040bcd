package jog.core.task;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/**
 * Writes the picks of a {@code multiple} variable as one answer, and reads them back. Commas
 * separate them, and spaces around a pick do not count. A backslash before a comma, a space or a
 * backslash makes that literal; any other stands for itself.
 */
public final class Picks {
  private static final String ESCAPABLE = ", \\";

  private Picks() {}

  /** Leaves out empty picks, so that the empty answer means none. */
  public static String join(List<String> picks) {
    StringJoiner answer = new StringJoiner(", ");
    for (String pick : picks) {
      if (!pick.isEmpty()) {
        answer.add(escape(pick));
      }
    }
    return answer.toString();
  }

  public static List<String> split(String answer) {
    List<String> picks = new ArrayList<>();
    StringBuilder pick = new StringBuilder();
    // The pick's length without the unescaped spaces at its end.
    int length = 0;
    for (int i = 0; i <= answer.length(); i++) {
      char c = i < answer.length() ? answer.charAt(i) : ',';
      if (c == ',') {
        if (length > 0) {
          picks.add(pick.substring(0, length));
        }
        pick.setLength(0);
        length = 0;
      } else if (c != ' ') {
        if (c == '\\' && i + 1 < answer.length() && ESCAPABLE.indexOf(answer.charAt(i + 1)) >= 0) {
          i++;
        }
        length = pick.append(answer.charAt(i)).length();
      } else if (length > 0) {
        pick.append(c);
      }
    }
    return picks;
  }

  private static String escape(String pick) {
    StringBuilder escaped = new StringBuilder();
    for (int i = 0; i < pick.length(); i++) {
      char c = pick.charAt(i);
      boolean isAtEdge = i == 0 || i == pick.length() - 1;
      if (c == ',' || c == '\\' || (c == ' ' && isAtEdge)) {
        escaped.append('\\');
      }
      escaped.append(c);
    }
    return escaped.toString();
  }
}
