package dev.keel.files;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigValue;
import dev.keel.api.UsageException;
import dev.keel.api.files.Mount;
import dev.keel.api.support.Hocon;
import dev.keel.api.support.PlainText;
import dev.keel.api.support.Suggestions;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * The mounts that need no code: the defaults, and those in {@code files.mounts}.
 *
 * @param problems a message for each item that was left out
 */
record MountSettings(List<Request> requests, List<String> problems) {
  /** The priority of the first item. Each later one has one more. */
  static final int FIRST_PRIORITY = 400;

  private static final String OWNER = "files";
  private static final List<String> KEYS = List.of("path", "at", "priority", "mode");
  private static final Map<String, Mount.Mode> MODES =
      Map.of(
          "read-only", Mount.Mode.READ_ONLY,
          "writable", Mount.Mode.WRITABLE,
          "packs", Mount.Mode.PACKS);

  static MountSettings of(Config files, Path dataFolder, List<Path> pluginFolders) {
    List<Request> requests = new ArrayList<>();
    requests.add(
        byDefault(Uri.USER, dataFolder.resolve("user"), Mount.Mode.WRITABLE, Mount.PLAYER));
    if (files.getBoolean("dataAssets")) {
      requests.add(
          byDefault(Uri.ASSETS, dataFolder.resolve("assets"), Mount.Mode.READ_ONLY, Mount.PLAYER));
    }
    // The installation's packs are a packaged game's own assets, so no setting turns them off.
    int folders = files.getBoolean("packs") ? pluginFolders.size() : 1;
    for (Path folder : pluginFolders.stream().limit(folders).toList()) {
      requests.add(byDefault(Uri.ASSETS, folder, Mount.Mode.PACKS, Mount.MOD));
    }
    List<String> problems = new ArrayList<>();
    ConfigValue mounts = files.root().get("mounts");
    List<ConfigValue> items =
        mounts instanceof ConfigList list ? list : mounts == null ? List.of() : List.of(mounts);
    for (int i = 0; i < items.size(); i++) {
      ConfigValue item = items.get(i);
      String problem = Hocon.where(item.origin()) + ": files.mounts: ";
      try {
        if (item.unwrapped() != null && !item.unwrapped().equals("")) {
          requests.add(request(item, FIRST_PRIORITY + i));
        }
      } catch (ConfigException e) {
        problems.add(problem + "an item is a path, or an object with a path and a whole priority");
      } catch (UsageException | InvalidPathException e) {
        problems.add(problem + e.getMessage());
      }
    }
    return new MountSettings(requests, problems);
  }

  private static Request byDefault(Uri at, Path source, Mount.Mode mode, int priority) {
    return new Request(OWNER, at, source.toAbsolutePath().normalize(), mode, priority, false);
  }

  private static Request request(ConfigValue item, int priority) {
    Config stated = item instanceof ConfigObject object ? object.toConfig() : item.atKey("path");
    for (String key : stated.root().keySet()) {
      if (!KEYS.contains(key)) {
        throw new UsageException(
            "unknown key " + PlainText.quote(key) + Suggestions.didYouMean(key, KEYS));
      }
    }
    Mount.Mode mode = MODES.get(stated.hasPath("mode") ? stated.getString("mode") : "read-only");
    if (mode == null) {
      throw new UsageException("mode must be read-only, writable or packs");
    }
    return new Request(
        OWNER,
        stated.hasPath("at") ? Uri.resolve(Uri.ASSETS, stated.getString("at")) : Uri.ASSETS,
        path(stated.getString("path")),
        mode,
        stated.hasPath("priority") ? stated.getInt("priority") : priority,
        true);
  }

  /** A shell leaves the tilde in {@code -D files.mounts=~/art} alone. */
  private static Path path(String text) {
    if (text.isEmpty()) {
      throw new UsageException("the path is empty");
    }
    String full =
        text.startsWith("~/") ? System.getProperty("user.home") + text.substring(1) : text;
    return Path.of(full).toAbsolutePath().normalize();
  }
}
