package jog.core.task;

import java.util.Optional;
import jog.core.host.Host;

/**
 * What a recipe may depend on beside its file.
 *
 * @param shell the shell asked for on the command line
 * @param hooks whether pre and post scripts run
 */
public record Circumstances(Host host, Optional<String> shell, boolean hooks) {}
