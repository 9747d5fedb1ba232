package dev.keel.files;

import dev.keel.api.files.Mount;
import dev.keel.api.files.MountInfo;
import dev.keel.api.host.InstalledJar;
import dev.keel.files.layer.Disk;
import dev.keel.files.layer.FolderLayer;
import dev.keel.files.layer.Manifest;
import dev.keel.files.layer.Pack;
import dev.keel.files.watch.Targets;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns requests and jars into rows, by looking at what is on the disk. Used once. */
final class TableBuilder {
  private static final String MISSING = "no such file or folder";

  private final PackShelf shelf;
  private final List<Mounted> rows = new ArrayList<>();
  private final Set<Path> sources = new HashSet<>();
  private final Set<Path> packFolders = new HashSet<>();

  /** The pack files that were found, with what each serves. */
  final Map<Path, PackShelf.State> packs = new HashMap<>();

  /** Whole messages. */
  final Set<String> problems = new LinkedHashSet<>();

  TableBuilder(PackShelf shelf) {
    this.shelf = shelf;
  }

  void add(Request request) {
    Path source = request.source();
    BasicFileAttributes attributes = Disk.attributes(source);
    boolean folder = attributes != null && attributes.isDirectory();
    String problem = attributes == null ? MISSING : folder ? "" : "not a folder";
    if (request.mode() == Mount.Mode.PACKS) {
      packFolders.add(source);
      for (Path pack : Disk.packsIn(source)) {
        BasicFileAttributes found = Disk.attributes(pack);
        if (found != null) {
          addPack(request, pack, shelf.get(pack, found));
        }
      }
    } else if (request.mode() == Mount.Mode.READ_ONLY && attributes != null && !folder) {
      sources.add(source);
      addPack(request, source, shelf.get(source, attributes));
      return;
    } else {
      sources.add(source);
      // A writable folder is made by the first write.
      problem = attributes == null && request.mode() == Mount.Mode.WRITABLE ? "" : problem;
      addFolder(request, problem);
    }
    if (request.expected() && !problem.isEmpty()) {
      problems.add(source + ": " + problem + "; it is mounted when it appears");
    }
  }

  void addJar(InstalledJar jar, Pack pack) {
    Pack.Tree tree = pack.tree(true);
    int priority = jar.engine() ? Mount.ENGINE : pack.hasApplicationConf() ? Mount.GAME : Mount.MOD;
    addAssetFolders(jar, priority);
    if (tree.find("") != null) {
      Request request =
          new Request(
              jar.owner().name(), Uri.ASSETS, jar.file(), Mount.Mode.PACKS, priority, false);
      rows.add(
          new Mounted(
              Uri.ASSETS,
              request.owner(),
              describe(request, jar.file(), MountInfo.Kind.JAR, tree, ""),
              tree));
    }
  }

  /** Of rows that tie in priority and name, the one added later wins. */
  MountTable build() {
    rows.sort(Mounted.RISING);
    Collections.reverse(rows);
    return new MountTable(List.copyOf(rows));
  }

  Targets targets() {
    return new Targets(Set.copyOf(sources), Set.copyOf(packFolders));
  }

  /** They rank as they will once they are in the jar. */
  private void addAssetFolders(InstalledJar jar, int usual) {
    int priority = usual;
    for (Path folder : jar.assetFolders()) {
      priority = Manifest.in(new FolderLayer(folder)).priority().orElse(priority);
    }
    String owner = jar.owner().name();
    for (Path folder : jar.assetFolders()) {
      sources.add(folder);
      Request request =
          new Request(owner, Uri.ASSETS, folder, Mount.Mode.READ_ONLY, priority, false);
      String problem = Disk.attributes(folder) == null ? MISSING : "";
      MountInfo info = unversioned(request, folder, MountInfo.Kind.FOLDER, problem);
      rows.add(new Mounted(Uri.ASSETS, owner, info, new FolderLayer(folder)));
    }
  }

  /** A missing source is served as a folder, so that one works from the moment that it is made. */
  private void addFolder(Request request, String problem) {
    Path source = request.source();
    MountInfo.Kind kind =
        request.mode() == Mount.Mode.WRITABLE
            ? MountInfo.Kind.WRITABLE_FOLDER
            : !problem.isEmpty() && Disk.hasExtension(source, ".zip")
                ? MountInfo.Kind.PACK
                : MountInfo.Kind.FOLDER;
    MountInfo info = unversioned(request, source, kind, problem);
    rows.add(new Mounted(request.at(), Disk.name(source), info, new FolderLayer(source)));
  }

  private void addPack(Request request, Path source, PackShelf.State state) {
    packs.put(source, state);
    Pack pack = state.pack();
    if (!state.problem().isEmpty()) {
      problems.add(source + ": " + state.problem() + "; " + consequence(source, pack));
    }
    Pack.Tree tree = pack == null ? null : pack.tree(request.at().equals(Uri.ASSETS));
    MountInfo info =
        tree == null
            ? unversioned(request, source, MountInfo.Kind.PACK, state.problem())
            : describe(request, source, MountInfo.Kind.PACK, tree, state.problem());
    rows.add(new Mounted(request.at(), Disk.name(source), info, tree));
  }

  /** A pack's own priority counts unless somebody named that very pack and gave it one. */
  private MountInfo describe(
      Request request, Path source, MountInfo.Kind kind, Pack.Tree tree, String problem) {
    Manifest manifest = tree.manifest();
    String worst = problem;
    for (String flaw : List.of(manifest.problem(), tree.pack().warning())) {
      if (!flaw.isEmpty()) {
        problems.add(source + ": " + flaw);
        worst = worst.isEmpty() ? flaw : worst;
      }
    }
    int priority =
        request.mode() == Mount.Mode.PACKS
            ? manifest.priority().orElse(request.priority())
            : request.priority();
    return new MountInfo(
        request.at().toString(),
        source,
        kind,
        request.owner(),
        priority,
        true,
        manifest.version(),
        tree.fileCount(),
        worst);
  }

  private static String consequence(Path source, @Nullable Pack lastGood) {
    if (lastGood == null) {
      return "it is not mounted";
    }
    return lastGood.file().equals(source)
        ? "what has been read from it stays, but no more can be"
        : "its last good version stays";
  }

  private static MountInfo unversioned(
      Request request, Path source, MountInfo.Kind kind, String problem) {
    return new MountInfo(
        request.at().toString(),
        source,
        kind,
        request.owner(),
        request.priority(),
        problem.isEmpty(),
        "",
        0,
        problem);
  }
}
