package jog.core.source.vscode;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import jog.core.problem.Location;
import jog.core.problem.RefusalException;
import jog.core.shell.Placeholders;
import jog.core.shell.Placeholders.Placeholder;
import jog.core.shell.Quoting;
import jog.core.shell.Shell;
import jog.core.shell.Substitution;
import jog.core.source.vscode.VsCodeText.Origin;
import jog.core.source.vscode.VsCodeText.Part;
import jog.core.task.EnvVar;
import jog.core.task.RecipeContext;
import jog.core.task.Variable;

/** Fills the answers and environment variables of one run into a task's texts, as text. */
final class VsCodeValues {
  private final RecipeContext context;
  private final Location location;
  private final Map<String, Variable> inputs = new HashMap<>();

  /** The passwords that a shell line refers to, by the name of their variable. */
  private final Map<String, EnvVar> passwords = new LinkedHashMap<>();

  VsCodeValues(RecipeContext context, List<Variable> inputs, Location location) {
    this.context = context;
    this.location = location;
    inputs.forEach(input -> this.inputs.put(input.name(), input));
  }

  /** For a text that the plan shows, and that no shell reads. */
  String fill(VsCodeText text) {
    Optional<Part> password = text.parts().stream().filter(this::isPassword).findFirst();
    if (password.isPresent()) {
      throw new RefusalException(
          location, new VsCodeProblem.PasswordWouldShow(password.get().text()));
    }
    return text.join(this::valueOf);
  }

  boolean hasPassword(VsCodeText text) {
    return text.parts().stream().anyMatch(this::isPassword);
  }

  /** The task's variables, and those that the lines filled so far need. */
  List<EnvVar> environment(Map<String, VsCodeText> declared) {
    List<EnvVar> variables = new ArrayList<>();
    declared.forEach(
        (name, text) -> {
          // What is handed on from the environment may be a token.
          boolean isHidden =
              hasPassword(text) || (text.has(Origin.ENVIRONMENT) && !name.endsWith("PATH"));
          EnvVar.Kind kind = isHidden ? EnvVar.Kind.SECRET : EnvVar.Kind.EXPLICIT;
          variables.add(new EnvVar(name, text.join(this::valueOf), "tasks.json", kind));
        });
    variables.addAll(passwords.values());
    return variables;
  }

  /**
   * Writes a line for a shell, in which only the literal parts are code.
   *
   * @param isWholeLine whether the file has it as one string, and not as a command and arguments
   */
  String fillLine(List<Part> parts, Shell shell, boolean isWholeLine) {
    StringBuilder line = new StringBuilder();
    Map<Placeholder, Substitution> substitutions = new LinkedHashMap<>();
    for (Part part : parts) {
      // Another shell's quoting would refuse every Windows path.
      boolean isPasted = part.origin() == Origin.VALUE && shell.language() != Shell.Language.POSIX;
      if (part.origin() == Origin.LITERAL || isPasted) {
        line.append(part.text());
      } else {
        String name = part.origin() == Origin.INPUT ? part.text() : "value";
        int start = line.length();
        line.append(Placeholders.format("value"));
        substitutions.put(
            new Placeholder(name, start, line.length(), /* bare= */ false),
            substitution(part, isWholeLine));
      }
    }
    return Quoting.of(shell)
        .fill(
            line.toString(),
            List.copyOf(substitutions.keySet()),
            placeholder -> Objects.requireNonNull(substitutions.get(placeholder)));
  }

  private Substitution substitution(Part part, boolean isWholeLine) {
    if (part.origin() == Origin.INPUT && !context.answers().containsKey(part.text())) {
      return new Substitution.Unanswered();
    }
    String value = valueOf(part);
    if (isPassword(part)) {
      String name = "JOG_SECRET_" + (passwords.size() + 1);
      passwords.put(name, new EnvVar(name, value, "the secret " + part.text(), EnvVar.Kind.SECRET));
      return new Substitution.Secret(name);
    }
    // VS Code pastes a value, so an empty one is no word, and a list of flags is several.
    boolean isList = isWholeLine && (part.origin() == Origin.ENVIRONMENT || isChoice(part));
    Stream<String> words = isList ? Stream.of(value.split("\\s+")) : Stream.of(value);
    return new Substitution.Words(words.filter(word -> !word.isEmpty()).toList(), value);
  }

  private String valueOf(Part part) {
    return switch (part.origin()) {
      case LITERAL, VALUE -> part.text();
      case INPUT -> context.answers().getOrDefault(part.text(), Placeholders.format(part.text()));
      case ENVIRONMENT -> {
        // A cached plan would put the value on a disk.
        context.host().accessLog().markUncacheable();
        yield Objects.requireNonNullElse(context.host().env(part.text()), "");
      }
    };
  }

  private boolean isPassword(Part part) {
    return inputOf(part).filter(Variable::secret).isPresent();
  }

  private boolean isChoice(Part part) {
    return inputOf(part).filter(input -> !input.choices().isEmpty()).isPresent();
  }

  private Optional<Variable> inputOf(Part part) {
    return Optional.ofNullable(part.origin() == Origin.INPUT ? inputs.get(part.text()) : null);
  }
}
