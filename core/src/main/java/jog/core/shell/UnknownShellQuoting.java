package jog.core.shell;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Quoting for a shell whose language jog does not know. It takes only text that needs none. */
record UnknownShellQuoting(Shell shell) implements Quoting {
  @Override
  public String fill(
      String command,
      List<Placeholders.Placeholder> placeholders,
      Function<Placeholders.Placeholder, Substitution> substitutions) {
    return Placeholders.replace(
        command,
        placeholders,
        placeholder ->
            ShellSafeText.substitute(
                placeholder.name(), substitutions.apply(placeholder), context()));
  }

  @Override
  public String appendArguments(String command, List<String> arguments) {
    return arguments.isEmpty()
        ? command
        : command
            + " "
            + ShellSafeText.substitute(
                Placeholders.ARGS, Substitution.Words.ofList(arguments), context());
  }

  @Override
  public String joinLines(List<String> lines) {
    return String.join(" && ", lines);
  }

  @Override
  public List<String> invocation(Shell program, String script) {
    List<String> words = new ArrayList<>(program.words());
    words.add(Set.of("node", "perl", "ruby").contains(program.name()) ? "-e" : "-c");
    words.add(script);
    return words;
  }

  private PlaceholderContext.Unsafe context() {
    return new PlaceholderContext.UnknownShell(shell.name());
  }
}
