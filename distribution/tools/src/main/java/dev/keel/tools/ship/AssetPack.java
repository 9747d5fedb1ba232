package dev.keel.tools.ship;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigRenderOptions;
import dev.keel.api.files.Mount;
import dev.keel.api.support.DataFiles;
import dev.keel.api.support.TextFiles;
import dev.keel.tools.Progress;
import dev.keel.tools.ToolException;
import dev.keel.tools.project.Project;
import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;

/** A project's assets as one pack, which ranks as the game does. */
final class AssetPack {
  private static final String ROOT = "assets/";
  private static final String MANIFEST = ROOT + "pack.conf";

  /** What editors, file managers and version control leave in a folder. */
  private static final Pattern LITTER =
      Pattern.compile(
          "(?i)/(\\.git(ignore|attributes|keep)?|\\.svn|\\.hg|\\.DS_Store|__MACOSX|Thumbs\\.db"
              + "|desktop\\.ini|\\.[_#][^/]*|\\.[^/]*\\.swp|#[^/]*#|[^/]*~)(/|$)");

  private AssetPack() {}

  /** Writes nothing if there are no assets. */
  static void write(Project project, Path pack, Progress progress)
      throws IOException, ToolException {
    SortedMap<String, Path> files = find(project);
    if (files.isEmpty()) {
      return;
    }
    Config manifest =
        ConfigFactory.parseMap(Map.of("priority", Mount.GAME, "version", project.version()));
    Path own = files.remove(MANIFEST);
    if (own != null) {
      manifest = DataFiles.parseConfig(TextFiles.read(own), own.toString()).withFallback(manifest);
    }
    Files.createDirectories(pack.getParent());
    try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(pack)) {
      String text = manifest.root().render(ConfigRenderOptions.concise());
      Archives.add(zip, MANIFEST, Archives.FILE_MODE, text.getBytes(UTF_8));
      int done = 0;
      for (Map.Entry<String, Path> file : files.entrySet()) {
        Archives.add(zip, file.getKey(), Archives.FILE_MODE, file.getValue());
        progress.count(++done, files.size());
      }
    }
  }

  private static SortedMap<String, Path> find(Project project) throws IOException, ToolException {
    SortedMap<String, Path> files = new TreeMap<>();
    for (Project.Resources resources : project.resources()) {
      String prefix = resources.prefix();
      if (prefix.startsWith(ROOT)) {
        add(resources, "", files);
      } else if (prefix.isEmpty()) {
        add(resources, ROOT, files);
      }
    }
    return files;
  }

  private static void add(Project.Resources from, String below, SortedMap<String, Path> files)
      throws IOException, ToolException {
    SortedMap<String, Path> found;
    try {
      found = Tree.of(from.folder().resolve(below), FileVisitOption.FOLLOW_LINKS);
    } catch (FileSystemLoopException e) {
      throw new ToolException(e.getFile() + ": this link leads to a folder that holds it", e);
    }
    for (Map.Entry<String, Path> entry : found.entrySet()) {
      String path = below + entry.getKey();
      String name = from.prefix() + path;
      Path file = entry.getValue();
      if (Files.isDirectory(file) || !from.takes(path) || LITTER.matcher(name).find()) {
        continue;
      } else if (!Files.isRegularFile(file)) {
        throw new ToolException(
            file + (Files.exists(file) ? ": not an ordinary file" : ": this link leads nowhere"));
      }
      files.put(name, file);
    }
  }
}
