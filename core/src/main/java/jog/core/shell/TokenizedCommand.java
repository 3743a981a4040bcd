package jog.core.shell;

import java.util.List;

/**
 * The tokens of a command.
 *
 * @param ambiguousFrom the offset from which shells may read the command differently, or from which
 *     it nests too deeply to follow; the command's length if there is none. Later tokens are a best
 *     guess, which serves for display but not for quoting.
 */
public record TokenizedCommand(List<ShellToken> tokens, int ambiguousFrom) {
  public TokenizedCommand {
    tokens = List.copyOf(tokens);
  }
}
