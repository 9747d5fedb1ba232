package dev.keel.api.host;

/**
 * A retired version whose classes are still in memory.
 *
 * @param bundle the bundle's name
 * @param cause what holds it, as far as the kernel can tell
 */
public record Leak(String bundle, String cause) {}
