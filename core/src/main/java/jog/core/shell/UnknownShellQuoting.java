package jog.core.shell;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** For a shell whose language jog does not know: only text that needs no quoting goes in. */
record UnknownShellQuoting(Shell shell) implements Quoting {
  @Override
  public String fill(
      String command,
      List<Placeholders.Placeholder> slots,
      Function<Placeholders.Placeholder, Substitution> fillings) {
    return Placeholders.replace(
        command,
        slots,
        slot -> ShellSafeText.substitute(slot.name(), fillings.apply(slot), place()));
  }

  @Override
  public String appendArguments(String command, List<String> arguments) {
    return arguments.isEmpty()
        ? command
        : command
            + " "
            + ShellSafeText.substitute(
                Placeholders.ARGS,
                new Substitution.Words(arguments, String.join(" ", arguments)),
                place());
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

  private String place() {
    return "in a command for " + shell.name();
  }
}
