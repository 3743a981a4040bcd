package jog.app.dialect;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import jog.app.cli.CommandContext;
import jog.app.cli.ToolSpecificCommand;
import jog.app.flags.ParsedFlags;
import jog.app.repl.toolbox.HttpCommand;
import jog.app.repl.toolbox.JwtCommand;
import jog.app.repl.toolbox.ToolContext;
import jog.app.workflow.AppContext;
import jog.core.host.Host;
import jog.core.text.Console;
import jog.core.workflow.Outcome;

/** nrun's flags that run a command of the REPL's toolbox. */
sealed interface NrunToolCommand extends ToolSpecificCommand {
  /** The {@code -jwt} flags, as the arguments of {@code :jwt}. */
  record JwtCall(Host host, List<String> arguments) implements NrunToolCommand {
    static boolean isRequested(ParsedFlags flags) {
      return Stream.of("-jwt", "-jwt-sign", "-jwt-verify", "-jwt-validate").anyMatch(flags::has);
    }

    static JwtCall of(NrunCall call) {
      ParsedFlags flags = call.flags();
      List<String> arguments = new ArrayList<>();
      Optional<String> signingSecret = flags.value("-jwt-sign");
      if (signingSecret.isPresent()) {
        arguments.addAll(List.of("sign", "--", signingSecret.get()));
        if (!call.arguments().isEmpty()) {
          arguments.add("@" + call.arguments().get(0));
        }
      } else {
        arguments.addAll(List.of(flags.has("-jwt") ? "decode" : "verify", "--"));
        flags.value("-jwt-verify").or(() -> flags.value("-jwt-validate")).ifPresent(arguments::add);
        arguments.addAll(call.arguments());
      }
      return new JwtCall(call.host(), arguments);
    }

    @Override
    public Outcome execute(CommandContext context) {
      return new Outcome.Exited(JwtCommand.run(arguments, toolContext(host, context.app())));
    }
  }

  /** {@code -w} and {@code -wt}, which run {@code :http}. */
  record HttpCall(NrunCall call) implements NrunToolCommand {
    @Override
    public Outcome execute(CommandContext context) {
      return new Outcome.Exited(
          HttpCommand.run(
              arguments(context.console()),
              toolContext(call.host(), context.app()),
              call.config()));
    }

    /** Returns the arguments of {@code :http}. Piped input is the body, except with a template. */
    List<String> arguments(Console console) {
      ParsedFlags flags = call.flags();
      List<String> arguments = new ArrayList<>(List.of("--sorted"));
      flags.value("-wm").ifPresent(method -> arguments.addAll(List.of("--method", method)));
      flags.value("-wf").ifPresent(format -> arguments.addAll(List.of("--format", format)));
      flags.value("-xat").ifPresent(token -> arguments.addAll(List.of("--token", token)));
      HttpCommand.NRUN_FLAGS.forEach(
          (name, equivalent) -> {
            if (flags.has("-" + name)) {
              arguments.addAll(equivalent);
            }
          });
      if (flags.has("-wt")) {
        arguments.add("--template");
      } else if (!console.inputIsTerminal()) {
        arguments.addAll(List.of("--data", "@-"));
      }
      arguments.addAll(call.arguments());
      return arguments;
    }
  }

  private static ToolContext toolContext(Host host, AppContext app) {
    return new ToolContext(host, app.console(), app.input().stream(), () -> false);
  }
}
