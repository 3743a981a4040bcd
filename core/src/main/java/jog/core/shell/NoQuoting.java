package jog.core.shell;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** For a shell whose language jog does not know: only text that needs no quoting goes in. */
record NoQuoting(Shell shell) implements Quoting {
  @Override
  public String fill(
      String command,
      List<Placeholders.Slot> slots,
      Function<Placeholders.Slot, Filling> fillings) {
    return Placeholders.replace(
        command, slots, slot -> Inert.filling(slot.name(), fillings.apply(slot), place()));
  }

  @Override
  public String append(String command, List<String> arguments) {
    return arguments.isEmpty()
        ? command
        : command
            + " "
            + Inert.filling(
                Placeholders.ARGS,
                new Filling.Words(arguments, String.join(" ", arguments)),
                place());
  }

  @Override
  public String join(List<String> lines) {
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
