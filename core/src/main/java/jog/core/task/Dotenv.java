package jog.core.task;

import java.nio.file.Path;
import java.util.List;

/**
 * A file's {@code dotenv} key.
 *
 * @param files in place of the cascade, the lowest first
 */
public record Dotenv(boolean wanted, List<Path> files) {}
