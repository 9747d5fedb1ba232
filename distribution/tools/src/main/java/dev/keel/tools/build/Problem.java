package dev.keel.tools.build;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * An error in a project's source.
 *
 * @param line from 1, or 0 if there is none; the column likewise
 * @param message the compiler's, perhaps of several lines
 * @param sourceLine the text of that line, or empty
 */
public record Problem(
    @Nullable Path file, int line, int column, String message, String sourceLine) {}
