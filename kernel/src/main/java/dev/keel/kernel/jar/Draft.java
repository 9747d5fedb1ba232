package dev.keel.kernel.jar;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;

/**
 * Marks a jar that {@code keel dev} has built. It overrides every other jar of its bundle, and
 * stays that bundle whatever its plugins are renamed to.
 *
 * @param rollsBack whether a version that fails its trial gives way to the one before, as any jar's
 *     does. If not, it is suspended.
 * @param assetFolders stand for the jar's {@code assets} folder; a later one hides an earlier
 */
public record Draft(boolean rollsBack, List<Path> assetFolders) {
  /** The entry that holds it. */
  public static final String ENTRY = "META-INF/keel/draft";

  /**
   * The class that its loops call, unless a debugger is expected. That runs the target of its
   * static {@link java.lang.invoke.MutableCallSite} {@code SITE}.
   */
  public static final String LOOP_GUARD = "dev.keel.tools.dev.LoopGuard";

  /** The content of the entry. */
  public byte[] encode() {
    StringJoiner lines = new StringJoiner("\n").add(Boolean.toString(rollsBack));
    assetFolders.forEach(folder -> lines.add(folder.toUri().toString()));
    return lines.toString().getBytes(UTF_8);
  }

  static Draft decode(String text) {
    return new Draft(
        text.startsWith("true"), text.lines().skip(1).map(URI::create).map(Path::of).toList());
  }
}
