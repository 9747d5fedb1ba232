package dev.keel.api.state;

/**
 * Marks a class whose objects carry only their {@link dev.keel.api.Keep} fields through a swap or a
 * save, as a plugin does. Its other fields take their initial values: the initialisers run again,
 * after the kept fields are restored. A field that was set from a constructor's argument has no
 * initial value, so keep it.
 *
 * <p>A record is kept whole in any case.
 */
public interface SelectivelyKept {}
