package jog.core.run;

/** The script that started jog, while it waits to take over. */
public interface Launcher {
  /** Has it run this script once the JVM has ended. */
  void handOff(String script);

  /** Has it start jog again in its own place, so that signals reach the JVM. */
  void restart(String replay);
}
