package jog.core.source.tools;

import java.nio.file.Path;
import java.util.List;
import jog.core.shell.PosixQuoting;
import jog.core.task.Call;
import jog.core.task.Circumstances;
import jog.core.task.Command;
import jog.core.task.Folder;
import jog.core.task.Recipe;

/** A task that its own tool runs, in its file's folder. */
record ByTool(String name, List<String> words, Path folder) implements Recipe {
  @Override
  public List<String> written() {
    return List.of(PosixQuoting.words(words.stream().filter(word -> !word.equals("--")).toList()));
  }

  @Override
  public List<Call> calls(Circumstances circumstances) {
    List<String> needed =
        circumstances.arguments().isEmpty()
            ? words.stream().filter(word -> !word.equals("--")).toList()
            : words;
    return List.of(
        new Call(name, new Command.Program(needed), Folder.of(folder), List.of(), Call.Role.MAIN));
  }

  /** A name that the tool would take for a flag cannot be run. */
  static boolean canName(String name) {
    return !name.isEmpty() && !name.startsWith("-") && name.indexOf('\0') < 0;
  }
}
