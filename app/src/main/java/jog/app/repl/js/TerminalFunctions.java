package jog.app.repl.js;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Map;
import java.util.function.Function;
import jog.core.exec.process.Signal;
import jog.core.text.ControlCharacters;
import jog.core.text.DisplayWidth;
import jog.core.text.Printer;

/** The global functions that print, style the terminal, and read input. */
record TerminalFunctions(ScriptSession session) {
  /** The ANSI code that each function selects. */
  private static final Map<String, Integer> STYLE_CODES =
      Map.of(
          "setnormal", 0,
          "setbold", 1,
          "setred", 31,
          "setgreen", 32,
          "setyellow", 33,
          "setblue", 34,
          "setmagenta", 35,
          "setcyan", 36,
          "setwhite", 37);

  void defineIn(GlobalScope globals) {
    globals.defineFunction("print", arguments -> write(GoFormat.sprint(arguments)));
    globals.defineFunction("println", arguments -> write(GoFormat.sprintln(arguments)));
    globals.defineFunction("printf", arguments -> write(GoFormat.sprintf(arguments)));
    globals.defineProcedure(
        "#warn", arguments -> session.console().err().write(GoFormat.sprintln(arguments)));
    defineLayout(globals, "printpadded", TerminalFunctions::pad);
    defineLayout(globals, "printwidth", TerminalFunctions::padOrTruncate);
    defineLayout(globals, "printmidpad", TerminalFunctions::padBetween);
    globals.defineProcedure("test", arguments -> write("Hello from jog's JavaScript.\n"));

    STYLE_CODES.forEach((name, code) -> globals.defineProcedure(name, arguments -> setStyle(code)));
    globals.defineProcedure("settitle", arguments -> setTitle(arguments.text(0)));
    globals.defineFunction("GetScreenWidth", arguments -> session.console().columns().getAsInt());
    globals.defineFunction("GetScreenHeight", arguments -> session.terminalRows());

    globals.defineFunction("readln", arguments -> readLine());
    globals.defineFunction("readyn", arguments -> readYesOrNo(arguments.text(0)));
  }

  /** Lays out two texts, given a width in columns. */
  private interface Layout {
    String apply(String left, int width, String right);
  }

  /** Defines the function, and a variant ending in {@code ln} that adds a newline. */
  private void defineLayout(GlobalScope globals, String name, Layout layout) {
    Function<CallArguments, String> format =
        arguments -> layout.apply(arguments.text(0), arguments.intOr(1, 0), arguments.text(2));
    globals.defineProcedure(name, arguments -> write(format.apply(arguments)));
    globals.defineProcedure(name + "ln", arguments -> write(format.apply(arguments) + "\n"));
  }

  private static String pad(String left, int width, String right) {
    return left + " ".repeat(Math.max(0, width - DisplayWidth.of(left))) + right;
  }

  private static String padOrTruncate(String left, int width, String right) {
    return pad(left.substring(0, DisplayWidth.fittingLength(left, width)), width, right);
  }

  private static String padBetween(String left, int totalWidth, String right) {
    return pad(left, totalWidth - DisplayWidth.of(right), right);
  }

  private void setStyle(int code) {
    write(session.console().out().hasColour() ? "\033[" + code + "m" : "");
  }

  private void setTitle(String title) {
    boolean terminal = session.console().out().isTerminal();
    write(terminal ? "\033]0;" + ControlCharacters.escape(title) + "\007" : "");
  }

  private String readLine() {
    return session.readLine().orElse("").strip();
  }

  private boolean readYesOrNo(String defaultAnswer) {
    String line = readLine();
    String answer = line.isEmpty() ? defaultAnswer : line;
    return answer.matches("(?i)y.*|true");
  }

  /** Returns the number of bytes, as Go does. Ends the script if the reader has closed the pipe. */
  private int write(String text) {
    Printer out = session.console().out();
    out.write(text);
    if (out.isClosed()) {
      throw new ScriptExit(Signal.PIPE.status());
    }
    return text.getBytes(UTF_8).length;
  }
}
