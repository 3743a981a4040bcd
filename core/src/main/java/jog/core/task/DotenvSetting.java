package jog.core.task;

import java.nio.file.Path;
import java.util.List;

/**
 * The value of a {@code dotenv} key.
 *
 * @param files loaded instead of the default .env files; a later one takes precedence
 */
public record DotenvSetting(boolean enabled, List<Path> files) {}
