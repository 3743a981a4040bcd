package jog.core.report.calls;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import jog.core.host.Host;
import jog.core.shell.ShellToken;
import jog.core.shell.ShellTokenizer;
import jog.core.shell.TokenizedCommand;
import org.jspecify.annotations.Nullable;

/** Follows a shell script's {@code cd}, and lists the programs whose folder is certain. */
final class InvocationScanner {
  /** A longer script is generated, and would hold up the preview. */
  private static final int MAX_LENGTH = 20_000;

  private static final Set<String> MAY_CHANGE_FOLDER =
      Set.of("cd", "chdir", "pushd", "popd", "source", ".", "eval");
  private static final Set<String> BLOCK_OPENERS =
      Set.of("if", "for", "while", "until", "case", "select", "function", "{");

  /** The words after which the command itself follows. */
  private static final Set<String> PREFIXES =
      Set.of(
          "if",
          "then",
          "elif",
          "else",
          "while",
          "until",
          "do",
          "{",
          "!",
          "time",
          "exec",
          "command",
          "builtin",
          "env",
          "cross-env");

  private final Host host;
  private final String script;
  private final List<Invocation> found = new ArrayList<>();
  private final Set<String> variables;
  private boolean hasBlock;
  private boolean changesFolder;

  /** The current folder; null once it is unknown. */
  private @Nullable Path folder;

  /** Whether the folder holds only if the commands since the last {@code ;} have succeeded. */
  private boolean isConditional;

  private InvocationScanner(Host host, String script, Path folder, Set<String> variables) {
    this.host = host;
    this.script = script;
    this.folder = folder;
    this.variables = new HashSet<>(variables);
  }

  static List<Invocation> scan(Host host, String script, Path folder, Set<String> variables) {
    if (script.length() > MAX_LENGTH) {
      return List.of();
    }
    TokenizedCommand command = ShellTokenizer.tokenize(script);
    InvocationScanner scanner = new InvocationScanner(host, script, folder, variables);
    scanner.scanList(command.tokens());
    // In a branch, a loop or a function, a `cd` does not count from where it is written.
    return command.ambiguousFrom() < script.length() || (scanner.hasBlock && scanner.changesFolder)
        ? List.of()
        : scanner.found;
  }

  private void scanList(List<ShellToken> tokens) {
    List<ShellToken> command = new ArrayList<>();
    String before = ";";
    Path folderAtStart = folder;
    for (ShellToken token : tokens) {
      if (token instanceof ShellToken.Operator operator) {
        String after = operator.symbol().equals("\n") ? ";" : operator.symbol();
        if (command.isEmpty()) {
          continue;
        }
        scanCommand(command, before, after);
        command.clear();
        boolean hasMoved = !Objects.equals(folder, folderAtStart);
        if ((isConditional && (after.equals(";") || after.equals("||")))
            || (hasMoved && after.equals("&"))) {
          folder = null;
        }
        if (after.equals(";") || after.equals("&")) {
          folderAtStart = folder;
          isConditional = false;
        }
        before = after;
      } else if (token instanceof ShellToken.Word
          || token instanceof ShellToken.Group
          || token instanceof ShellToken.Redirection) {
        command.add(token);
      }
    }
    scanCommand(command, before, ";");
  }

  private void scanCommand(List<ShellToken> tokens, String before, String after) {
    Deque<Word> words = new ArrayDeque<>();
    Set<String> assigned = new HashSet<>();
    for (int i = 0; i < tokens.size(); i++) {
      if (tokens.get(i) instanceof ShellToken.Redirection) {
        i++;
      } else if (tokens.get(i) instanceof ShellToken.Group group) {
        if (words.isEmpty() && assigned.isEmpty()) {
          scanSubshell(group);
        } else if (group.tokens().isEmpty()) {
          // A function, whose first command follows.
          hasBlock = true;
          words.clear();
        } else {
          words.add(new Word("", group.text(script), /* isLiteral= */ false));
        }
      } else if (tokens.get(i) instanceof ShellToken.Word token) {
        Word word = Word.of(token, script);
        hasBlock |= words.isEmpty() && BLOCK_OPENERS.contains(word.written());
        if (words.isEmpty() && word.assignedName().isPresent()) {
          assigned.add(word.assignedName().get());
        } else if (word.is("{") && !words.isEmpty() && words.getFirst().is("function")) {
          words.clear();
        } else if (!words.isEmpty() || !PREFIXES.contains(word.written())) {
          words.add(word);
        }
      }
    }
    if (words.isEmpty()) {
      variables.addAll(assigned);
      return;
    }
    Word program = words.removeFirst();
    if (MAY_CHANGE_FOLDER.contains(program.text())) {
      changeFolder(program, List.copyOf(words), before, after);
    } else if (program.is("export")) {
      words.forEach(word -> variables.add(word.assignedName().orElse(word.text())));
    } else if (!program.isLiteral()) {
      // A word that ends in a variable, unlike `${PREFIX}pytest`, may stand for a `cd`.
      folder = program.text().matches("(?s).*([)}`]|\\$\\w+)|\\{\\{") ? null : folder;
    } else if (folder != null) {
      assigned.addAll(variables);
      int row = rowOf(tokens.get(tokens.size() - 1).end());
      found.add(new Invocation(row, program.text(), List.copyOf(words), folder, assigned));
    }
  }

  private void scanSubshell(ShellToken.Group group) {
    Path outerFolder = folder;
    boolean wasConditional = isConditional;
    boolean hadChanged = changesFolder;
    boolean hadBlock = hasBlock;
    int count = found.size();
    isConditional = false;
    changesFolder = false;
    hasBlock = false;
    scanList(group.tokens());
    if (hasBlock && changesFolder) {
      found.subList(count, found.size()).clear();
    }
    folder = outerFolder;
    isConditional = wasConditional;
    changesFolder = hadChanged;
    hasBlock = hadBlock;
  }

  private void changeFolder(Word program, List<Word> words, String before, String after) {
    changesFolder = true;
    boolean isPlain =
        program.is("cd")
            && words.size() == 1
            && words.get(0).isName()
            && Set.of(";", "&&").contains(before)
            && Set.of(";", "&&").contains(after);
    isConditional |= before.equals("&&");
    folder =
        isPlain && folder != null
            ? Invocation.folderAt(host, folder, words.get(0).text()).orElse(null)
            : null;
  }

  private int rowOf(int offset) {
    int row = 0;
    for (int i = script.indexOf('\n'); i >= 0 && i < offset; i = script.indexOf('\n', i + 1)) {
      row++;
    }
    return row;
  }
}
