package dev.keel.kernel.plugin;

/**
 * What a bundle threw.
 *
 * @param summary for the user: what was running, the exception, and where
 */
public record Fault(String summary, Throwable thrown) {}
