package dev.keel.api.state;

/**
 * Marks an API class whose identity matters, such as a texture. A swap carries a handle by
 * reference where it would copy another object. Only classes of the API implement this.
 */
public interface Handle {}
