package jog.core.source.npm;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import jog.core.host.Host;
import jog.core.host.Os;
import jog.core.shell.PosixQuoting;
import jog.core.shell.ShellToken;
import jog.core.shell.ShellTokenizer;
import jog.core.shell.SimpleCommand;

/**
 * Tells whether sh reads a script as Yarn's own shell does, which pnpm's {@code shellEmulator} uses
 * too. They agree on plain commands and pipes, with assignments before them and redirections.
 */
final class YarnShellCheck {
  private static final Set<String> SAME_OPERATORS = Set.of("&&", "||", ";", "|");
  private static final Set<String> SAME_REDIRECTIONS = Set.of(">", ">>", "<", ">&");
  private static final Set<String> SAME_BUILT_INS = Set.of("true", "false", "echo", "cd", "exit");

  private final Host host;
  private final String body;
  private final YarnWordCheck wordCheck;
  private final List<String> programs = new ArrayList<>();
  private Optional<DelegationReason> difference = Optional.empty();

  YarnShellCheck(Host host, ScriptCall call, ScriptEnvironment environment) {
    this.host = host;
    this.body = call.body();
    this.wordCheck = new YarnWordCheck(host, body, environment);
    checkLine(ShellTokenizer.tokenize(body).tokens(), !call.arguments().isEmpty());
  }

  Optional<DelegationReason> difference() {
    return host.os() == Os.WINDOWS
        ? DelegationReason.stronger(DelegationReason.preferred("its shell is not cmd"), difference)
        : difference;
  }

  /** The programs that the script starts. */
  List<String> programs() {
    return programs;
  }

  private void checkLine(List<ShellToken> tokens, boolean hasArguments) {
    int start = 0;
    boolean followsPipe = false;
    for (int i = 0; i < tokens.size(); i++) {
      if (tokens.get(i) instanceof ShellToken.Operator operator) {
        String symbol = operator.symbol();
        if (!SAME_OPERATORS.contains(symbol)) {
          report(symbol.equals("\n") ? "a line break" : "`" + symbol + "`", !symbol.equals("&"));
        }
        checkCommand(tokens.subList(start, i), followsPipe || symbol.equals("|"), false);
        followsPipe = symbol.equals("|");
        start = i + 1;
      }
    }
    if (start < tokens.size()) {
      checkCommand(tokens.subList(start, tokens.size()), followsPipe, hasArguments);
    } else if (hasArguments) {
      report("arguments after an operator", true);
    }
  }

  private void checkCommand(List<ShellToken> tokens, boolean inPipeline, boolean hasArguments) {
    List<String> words = new ArrayList<>();
    boolean isTarget = false;
    boolean hasGroup = false;
    for (ShellToken token : tokens) {
      if (token instanceof ShellToken.Word word) {
        boolean isAssignment = words.isEmpty() && !isTarget && isAssignment(word.text(body));
        difference = DelegationReason.stronger(difference, wordCheck.check(word));
        if (!isAssignment && !isTarget) {
          words.add(word.unquote(body));
        }
      } else if (token instanceof ShellToken.Group group) {
        // Parentheses after a word are a pattern to Yarn.
        report("parentheses", token.start() != tokens.get(0).start() || hasArguments);
        checkLine(group.tokens(), false);
        hasGroup = true;
      } else if (!(token instanceof ShellToken.Redirection redirection
          && SAME_REDIRECTIONS.contains(redirection.symbol()))) {
        report("`" + token.text(body).lines().findFirst().orElse("") + "`", true);
      }
      isTarget = token instanceof ShellToken.Redirection;
    }
    if (!words.isEmpty()) {
      checkProgram(words, inPipeline, hasArguments);
    } else if (!hasGroup) {
      report("an assignment with no command", true);
    }
  }

  private void checkProgram(List<String> words, boolean inPipeline, boolean hasArguments) {
    String program = words.get(0);
    if (!SimpleCommand.isBuiltIn(program) && !SimpleCommand.isKeyword(program)) {
      programs.add(program);
      return;
    }
    boolean isSame =
        switch (program) {
          // The echo of sh takes -n, and some read backslashes.
          case "echo" ->
              !hasArguments
                  && !String.join("", words).contains("\\")
                  && (words.size() == 1 || !words.get(1).startsWith("-"));
          case "cd", "exit" ->
              words.size() == 2 && !words.get(1).startsWith("-") && !inPipeline && !hasArguments;
          default -> SAME_BUILT_INS.contains(program);
        };
    if (!isSame) {
      report("`" + program + "`", false);
    }
  }

  private static boolean isAssignment(String word) {
    int equals = word.indexOf('=');
    return equals > 0 && PosixQuoting.isExportable(word.substring(0, equals));
  }

  private void report(String construct, boolean isRequired) {
    difference = DelegationReason.stronger(difference, YarnWordCheck.reason(construct, isRequired));
  }
}
