package dev.keel.api;

/**
 * One published object.
 *
 * @param owner the name of the bundle that published it
 * @param value the object, which belongs to that bundle's current version
 * @param <T> the type under which it was published
 */
public record Contribution<T>(String owner, T value) {}
