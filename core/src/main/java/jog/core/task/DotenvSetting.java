package jog.core.task;

import java.nio.file.Path;
import java.util.List;

/**
 * A file's {@code dotenv} key.
 *
 * @param files in place of the cascade, the lowest first
 */
public record DotenvSetting(boolean enabled, List<Path> files) {}
