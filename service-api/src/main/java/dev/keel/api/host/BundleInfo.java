package dev.keel.api.host;

import java.nio.file.Path;

/**
 * A bundle at one moment.
 *
 * @param name what commands and messages call it
 * @param identity what makes two jars versions of one bundle; empty for a jar that is unreadable
 * @param version from the manifest or the file's name; empty if neither has one
 * @param swaps how often it has been swapped in this run
 * @param detail why it is in this state; empty if there is nothing to say
 */
public record BundleInfo(
    String name,
    String identity,
    String version,
    Path file,
    BundleState state,
    int swaps,
    String detail) {}
