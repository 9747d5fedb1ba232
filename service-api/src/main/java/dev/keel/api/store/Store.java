package dev.keel.api.store;

import dev.keel.api.state.Restored;

/**
 * A plugin's save slots, and the user's settings file.
 *
 * <pre>{@code
 * store.write("scores", table);                     // the @Keep fields of any object
 * StoreJob reading = store.read("scores");
 * if (reading.isDone()) store.restore(reading, table);   // some frames later
 *
 * store.save("quick");                              // the whole plugin
 * store.load("quick");
 * }</pre>
 *
 * <p>Every bundle has slots of its own. A slot's name is any text of 1 to {@value #MAX_NAME}
 * characters, and letter case counts.
 *
 * <p>Frame thread only. State is captured during the call. Files are then read and written in the
 * background, in the order of the calls, through any swap and before the engine ends. What goes
 * wrong, a name or value that is refused included, is told to the user in one line and ends the
 * {@link StoreJob} as failed.
 */
public interface Store {
  /** The most characters in a slot's name. */
  int MAX_NAME = 200;

  /** The most characters in a description. */
  int MAX_DESCRIPTION = 4096;

  /**
   * Saves the {@link dev.keel.api.Keep} fields of the caller's plugins: all that a swap carries.
   *
   * @param description for {@link SlotInfo#description}
   */
  StoreJob save(String slot, String description);

  /** Saves the caller's plugins with no description. */
  default StoreJob save(String slot) {
    return save(slot, "");
  }

  /**
   * Reads what {@link #save} wrote, and swaps the caller's plugins for new instances that resume
   * from it. If one throws while it starts or in its first three frames, the game goes on from the
   * state that it had and the job fails.
   */
  StoreJob load(String slot);

  /**
   * Saves the instance fields that are marked {@link dev.keel.api.Keep} in one object.
   *
   * @param description for {@link SlotInfo#description}
   * @throws dev.keel.api.UsageException if the object has no such field
   */
  StoreJob write(String slot, Object source, String description);

  /** Saves one object with no description. */
  default StoreJob write(String slot, Object source) {
    return write(slot, source, "");
  }

  /** Reads a slot for {@link #restore}, and changes nothing. */
  StoreJob read(String slot);

  /**
   * Sets the marked fields of an object from a read that is done, any number of times. A field that
   * the save lacks keeps its value, and all do if the slot was missing or the read failed.
   *
   * @throws dev.keel.api.UsageException if the job is not a read or is still running, or the object
   *     has no marked field
   */
  Restored restore(StoreJob read, Object target);

  /** Whether a slot has a file, or will once the jobs asked for so far are done. */
  boolean exists(String slot);

  /** Lists the caller's slots in {@link StoreJob#slots}, the newest first. */
  StoreJob list();

  /** Deletes a slot, and the previous save that is kept with it. */
  StoreJob delete(String slot);

  /**
   * Writes a setting into the user's settings file. It is in effect by the next frame.
   *
   * @param value as after {@code -D key=}: HOCON for a number, list or object, and else plain text
   */
  StoreJob setSetting(String key, String value);

  /** Takes a setting, or a whole section, out of the user's settings file. */
  StoreJob resetSetting(String key);
}
