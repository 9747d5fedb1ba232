package dev.keel.window;

import com.typesafe.config.Config;
import dev.keel.api.window.CursorMode;
import dev.keel.api.window.WindowMode;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Turns {@code window.*} settings into requests. Only a setting that changed is passed on, so what
 * a game asked for by a call outlasts reloads and changes to other settings. It is kept across
 * swaps.
 */
final class WindowSettings {
  static final String HEADLESS = "window.headless";
  static final String PLATFORM = "window.platform";

  private final Map<String, String> seen = new HashMap<>();

  void passChanges(Config config, Requests requests, Consumer<String> notices) {
    for (String key : List.of(HEADLESS, PLATFORM)) {
      boolean started = seen.containsKey(key);
      if (changed(config, key) && started) {
        notices.accept(key + " is read only when the game starts");
      }
    }
    requests.gameName = config.getString("game.name");
    requests.resizable = config.getBoolean("window.resizable");
    if (changed(config, "window.title")) {
      requests.title = config.getString("window.title");
    }
    if (changed(config, "window.vsync")) {
      requests.vsync = config.getBoolean("window.vsync");
    }
    if (changed(config, "window.cursor")) {
      requests.cursor = constant(CursorMode.class, config, "window.cursor");
    }
    passSize(config, requests);
    passPlace(config, requests);
  }

  private void passSize(Config config, Requests requests) {
    if (changed(config, "window.width")) {
      requests.width = config.getInt("window.width");
      requests.resizePending = true;
    }
    if (changed(config, "window.height")) {
      requests.height = config.getInt("window.height");
      requests.resizePending = true;
    }
    if (changed(config, "window.scale")) {
      requests.scale = numberOrAuto(config, "window.scale").floatValue();
      requests.resizePending = true;
    }
  }

  private void passPlace(Config config, Requests requests) {
    if (changed(config, "window.monitor")) {
      requests.monitor = config.getInt("window.monitor");
      requests.movePending = true;
    }
    if (changed(config, "window.mode")) {
      requests.mode = constant(WindowMode.class, config, "window.mode");
      requests.modePending = true;
    }
    if (changed(config, "window.exclusive.width")) {
      requests.exclusiveWidth = numberOrAuto(config, "window.exclusive.width").intValue();
      requests.modePending = true;
    }
    if (changed(config, "window.exclusive.height")) {
      requests.exclusiveHeight = numberOrAuto(config, "window.exclusive.height").intValue();
      requests.modePending = true;
    }
    if (changed(config, "window.exclusive.refreshRate")) {
      requests.refreshRate = numberOrAuto(config, "window.exclusive.refreshRate").intValue();
      requests.modePending = true;
    }
  }

  private boolean changed(Config config, String key) {
    String value = config.getString(key);
    return !value.equals(seen.put(key, value));
  }

  private static Number numberOrAuto(Config config, String key) {
    return config.getString(key).equalsIgnoreCase("auto") ? Requests.AUTO : config.getNumber(key);
  }

  private static <E extends Enum<E>> E constant(Class<E> type, Config config, String key) {
    return Enum.valueOf(type, config.getString(key).toUpperCase(Locale.ROOT));
  }
}
