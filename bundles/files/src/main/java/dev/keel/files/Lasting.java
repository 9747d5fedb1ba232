package dev.keel.files;

import dev.keel.api.PluginContext;
import dev.keel.api.files.Mount;
import dev.keel.api.files.OpenFile;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;

/**
 * What outlives a version. It is retained rather than kept, because other threads go on mounting
 * and opening after a swap has captured the kept fields.
 *
 * @param mounts what bundles have asked for, with its priority. Also the lock for building tables.
 * @param copies the last good copy of each pack
 * @param told the problems that the user has been told of, and that have not gone since
 */
record Lasting(
    AtomicLong changes,
    Map<Mount, Integer> mounts,
    Map<Path, Path> copies,
    Set<String> told,
    Set<OpenFile> streams) {

  static Lasting of(PluginContext context) {
    return new Lasting(
        context.retain("changes", AtomicLong.class, AtomicLong::new, counter -> {}),
        map(context, "mounts", mounts -> {}),
        Lasting.<Path, Path>map(context, "copies", all -> all.values().forEach(PackShelf::discard)),
        Lasting.<String, Boolean>map(context, "told", told -> {}).keySet(true),
        Lasting.<OpenFile, Boolean>map(context, "streams", all -> OpenFiles.revokeAll(all.keySet()))
            .keySet(true));
  }

  @SuppressWarnings("unchecked") // Every version retains the same types under a name.
  private static <K, V> ConcurrentHashMap<K, V> map(
      PluginContext context, String name, Consumer<Map<K, V>> closer) {
    return context.retain(name, ConcurrentHashMap.class, ConcurrentHashMap::new, closer::accept);
  }
}
