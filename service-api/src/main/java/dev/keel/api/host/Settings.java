package dev.keel.api.host;

import java.nio.file.Path;
import java.util.List;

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
}
