package jog.core.source.vscode;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import jog.core.host.Os;
import jog.core.problem.Location;
import jog.core.shell.PosixQuoting;
import jog.core.shell.Quoting;
import jog.core.shell.Shell;
import jog.core.source.vscode.VsCodeCommand.Runner;
import jog.core.source.vscode.VsCodeText.Origin;
import jog.core.source.vscode.VsCodeText.Part;
import jog.core.task.ProcessSpec;
import jog.core.task.Recipe;
import jog.core.task.RecipeContext;
import jog.core.task.RelativePath;
import jog.core.task.TaskCommand;
import jog.core.task.Variable;

/** Starts a task's command as VS Code would. */
record VsCodeRecipe(
    String name, VsCodeCommand command, List<Variable> inputs, Path workspace, Location location)
    implements Recipe {
  private static final Shell SH = Shell.parse("sh");

  @Override
  public List<String> commandsAsWritten() {
    if (command.runner() == Runner.SHELL) {
      return List.of(new VsCodeText(shellLine(SH)).written());
    }
    return List.of(
        command.words().stream()
            .map(word -> new VsCodeText(word.quotedFor(SH)).written())
            .collect(Collectors.joining(" ")));
  }

  @Override
  public List<Map.Entry<String, String>> settingsAsWritten() {
    VsCodeCommand.Options options = command.options();
    List<Map.Entry<String, String>> rows = new ArrayList<>();
    options.folder().ifPresent(folder -> rows.add(Map.entry("Folder", folder.written())));
    options.shell().ifPresent(shell -> rows.add(Map.entry("Shell", shell.written())));
    options
        .environment()
        .forEach((key, value) -> rows.add(Map.entry("Environment", key + "=" + value.written())));
    return rows;
  }

  @Override
  public List<ProcessSpec> processes(RecipeContext context) {
    VsCodeValues values = new VsCodeValues(context, inputs, location);
    TaskCommand started =
        command.runner() == Runner.SHELL ? inShell(context, values) : asProcess(context, values);
    // A shell that is started as a program has the arguments in its line already.
    boolean hasArguments =
        command.runner() == Runner.SHELL && started instanceof TaskCommand.Program;
    return List.of(
        new ProcessSpec(
            name,
            started,
            new RelativePath(workspace, command.options().folder().map(values::fill).orElse("")),
            values.environment(command.options().environment()),
            hasArguments ? ProcessSpec.Role.HOOK : ProcessSpec.Role.MAIN));
  }

  private TaskCommand asProcess(RecipeContext context, VsCodeValues values) {
    List<VsCodeText> texts = command.words().stream().map(VsCodeWord::text).toList();
    if (context.host().os() != Os.WINDOWS && texts.stream().anyMatch(values::hasPassword)) {
      // The shell puts the password in, so that no line that jog shows has it.
      Shell shell = Shell.system(context.host());
      return new TaskCommand.Script(
          shell, List.of(values.fillLine(execLine(texts), shell, /* isWholeLine= */ false)));
    }
    List<String> words = new ArrayList<>(texts.stream().map(values::fill).toList());
    if (command.runner() == Runner.NPM && !context.arguments().isEmpty()) {
      words.add("--");
    }
    return new TaskCommand.Program(words);
  }

  private static List<Part> execLine(List<VsCodeText> words) {
    List<Part> line = new ArrayList<>(List.of(Part.literal("exec")));
    for (VsCodeText word : words) {
      line.add(Part.literal(" '"));
      for (Part part : word.parts()) {
        boolean isLiteral = part.origin() == Origin.LITERAL;
        line.add(isLiteral ? Part.literal(part.text().replace("'", "'\\''")) : part);
      }
      line.add(Part.literal("'"));
    }
    return line;
  }

  private TaskCommand inShell(RecipeContext context, VsCodeValues values) {
    Optional<String> executable = command.options().shell().map(values::fill);
    Optional<String> usual =
        Optional.of("powershell").filter(unused -> context.host().os() == Os.WINDOWS);
    Shell shell =
        executable.map(path -> new Shell(List.of(path))).orElseGet(() -> context.shell(usual));
    String line = values.fillLine(shellLine(shell), shell, isWholeLine());
    if (shell.language() == Shell.Language.POSIX && !context.arguments().isEmpty()) {
      line = PosixQuoting.withoutTrailingComments(line);
    }
    List<String> flags = command.options().shellArguments().stream().map(values::fill).toList();
    boolean isUsualCall = flags.isEmpty() ? executable.isEmpty() : flags.equals(List.of("-c"));
    if (isUsualCall || shell.language() == Shell.Language.CMD) {
      return new TaskCommand.Script(shell, List.of(line));
    }
    List<String> words = new ArrayList<>(shell.words());
    words.addAll(flags);
    // VS Code adds no flag for a shell that the task names.
    if (executable.isEmpty() && !flags.contains("-c")) {
      words.add("-c");
    }
    words.add(Quoting.of(shell).appendArguments(line, context.arguments()));
    return new TaskCommand.Program(words);
  }

  private boolean isWholeLine() {
    VsCodeWord first = command.words().get(0);
    return command.words().size() == 1 && first.quoting().isEmpty() && first.hasBareSpace();
  }

  private List<Part> shellLine(Shell shell) {
    VsCodeWord first = command.words().get(0);
    if (isWholeLine()) {
      return first.text().parts();
    }
    List<Part> line = new ArrayList<>(first.quotedFor(shell));
    if (VsCodeWord.isPowerShell(shell) && line.size() > first.text().parts().size()) {
      // PowerShell takes a quoted word for a string, and not for a program.
      line.add(0, Part.literal("& "));
    }
    for (VsCodeWord argument : command.words().subList(1, command.words().size())) {
      line.add(Part.literal(" "));
      line.addAll(argument.quotedFor(shell));
    }
    return line;
  }
}
