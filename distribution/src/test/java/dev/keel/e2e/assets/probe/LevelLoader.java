package dev.keel.e2e.assets.probe;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.keel.api.assets.Asset;
import dev.keel.api.assets.AssetLoader;
import dev.keel.api.assets.AssetSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;

/**
 * Reads a word a line: text, {@code needs:URI}, {@code include:URI}, {@code gate:FILE} or {@code
 * throw}.
 */
final class LevelLoader implements AssetLoader<Level> {
  @Override
  public Class<Level> type() {
    return Level.class;
  }

  @Override
  public Level load(AssetSource source) throws IOException {
    System.out.println("decode " + source.uri() + " on " + Thread.currentThread().getName());
    StringBuilder text = new StringBuilder("edition-1:");
    List<Asset<Level>> needs = new ArrayList<>();
    for (String line : source.text().lines().toList()) {
      String argument = line.substring(line.indexOf(':') + 1);
      if (line.startsWith("needs:")) {
        needs.add(source.dependOn(argument, Level.class));
      } else if (line.startsWith("include:")) {
        text.append(new String(source.read(argument), UTF_8));
      } else if (line.startsWith("gate:")) {
        while (!Files.exists(Path.of(argument))) {
          LockSupport.parkNanos(1_000_000);
        }
      } else if (line.equals("throw") || text.indexOf("broken") >= 0) {
        throw new IllegalStateException("bad level");
      } else {
        text.append(line);
      }
    }
    return new Level(text.toString(), needs);
  }
}
