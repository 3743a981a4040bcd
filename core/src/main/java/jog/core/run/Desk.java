package jog.core.run;

import java.util.Optional;
import jog.core.ask.Person;
import jog.core.text.Console;

/**
 * What jog works with, beside the project.
 *
 * @param launcher absent where the JVM has to run plans itself
 */
public record Desk(Console console, Person person, Signals signals, Optional<Launcher> launcher) {}
