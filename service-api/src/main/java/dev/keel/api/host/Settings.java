package dev.keel.api.host;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Describes and overrides settings; {@link dev.keel.api.PluginContext#settings} reads them. Frame
 * thread only. Only the kernel implements it.
 */
public interface Settings {
  /** The user's settings file, which need not exist. */
  Path userFile();

  /** Every setting, by key. */
  List<SettingInfo> list();

  /**
   * Overrides a setting for the rest of this run. {@link #list} shows it at once, and plugins are
   * told before the next frame.
   *
   * @param value as after {@code -D key=}: HOCON for a number, list or object, and else plain text
   * @throws dev.keel.api.UsageException if the key is unknown or the value is wrong
   */
  void set(String key, String value);

  /**
   * For the bundle that writes the {@link #userFile}: puts a change to it into effect at once, and
   * ends this run's overrides of the key. It holds for the rest of the run, or until {@link
   * #written} is called.
   *
   * @param value as for {@link #set}, or null to take the key out of the file
   * @return the value as the file is to have it, or null if it was null
   * @throws dev.keel.api.UsageException if the key is unknown or the value is wrong
   */
  @Nullable String stage(String key, @Nullable String value);

  /** Says that the file has what was last {@linkplain #stage staged}, and decides from now on. */
  void written(String key);
}
