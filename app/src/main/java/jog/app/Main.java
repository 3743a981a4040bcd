package jog.app;

import jog.app.dialect.Dialects;

/** jog's entry point. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    ThisProcess process = new ThisProcess();
    System.exit(Dialects.run(process.arguments(arguments), process.host(), process.desk()));
  }
}
