package jog.app;

import java.util.List;
import jog.app.dialect.Dialects;

/** jog's entry point. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    CurrentProcess process = new CurrentProcess();
    List<String> words = process.arguments(arguments);
    System.exit(Dialects.run(words, process.host(), process.desk(words)));
  }
}
