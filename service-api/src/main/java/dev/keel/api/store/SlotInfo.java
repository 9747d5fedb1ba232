package dev.keel.api.store;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A save, as its header describes it. It is immutable, so any thread may read it and a swap copies
 * it.
 *
 * @param size of the file, in bytes
 * @param description as it was saved. It comes from a file, so it may hold any character
 * @param problem why the header cannot be read, such as a newer version of the format; or null
 */
public record SlotInfo(
    String name, Instant time, long size, String description, @Nullable String problem) {}
