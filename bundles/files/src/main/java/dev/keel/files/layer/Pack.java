package dev.keel.files.layer;

import dev.keel.api.UsageException;
import dev.keel.api.support.PlainText;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The index of a zip file: a hash table from path to entry. Any thread may use it. */
public final class Pack {
  private static final String ASSETS = "assets";
  private static final long MOST_VERIFIED = 512L << 20;

  /** The most that a local header and its name and extra field can take. */
  private static final int HEADER_ROOM = ZipMember.LOCAL_HEADER + 2 * 0xffff;

  /** What authors and their tools put beside the {@code assets} folder. */
  private static final Pattern PAPERWORK =
      Pattern.compile(
          "pack\\.conf|META-INF|\\..*|(?i:thumbs\\.db|desktop\\.ini"
              + "|(readme|licen[cs]e|copying|notice|credits|changelog)(\\.(txt|md))?)");

  private final Path file;
  private final Map<String, ZipMember> files;
  private final Map<String, List<String>> folders = new HashMap<>();
  private final Map<String, String> withheld = new LinkedHashMap<>();
  private final Map<String, Manifest> manifests = new ConcurrentHashMap<>();
  private final boolean jar;
  private boolean hasApplicationConf;
  private final String assetsRoot;
  private final int assetCount;

  private Pack(Path file, boolean jar) throws IOException {
    this.file = file;
    this.jar = jar;
    List<ZipMember> members = ZipDirectory.read(file);
    files = new HashMap<>(jar ? 16 : members.size() * 4 / 3 + 1);
    folders.put("", new ArrayList<>());
    for (ZipMember member : members) {
      add(member);
    }
    files.keySet().removeIf(folders::containsKey);
    assetsRoot = jar ? ASSETS : findAssetsRoot();
    String prefix = assetsRoot + "/";
    assetCount = (int) files.keySet().stream().filter(path -> path.startsWith(prefix)).count();
  }

  /**
   * Reads a zip file's directory, and nothing else of it.
   *
   * @param jar whether only its {@code assets} folder counts
   */
  public static Pack index(Path file, boolean jar) throws IOException {
    try {
      return new Pack(file, jar);
    } catch (OutOfMemoryError e) {
      throw new IOException("its directory is too large for the memory that is left", e);
    }
  }

  /**
   * The tree to mount. That of a jar is its {@code assets} folder.
   *
   * @param onAssets whether it goes on {@code assets://}. A pack that holds nothing but a folder
   *     named {@code assets} was then made by zipping that folder or its parent, and it is the
   *     root.
   */
  public Tree tree(boolean onAssets) {
    return new Tree(this, jar || onAssets ? assetsRoot : "");
  }

  /** The zip file that it reads from. */
  public Path file() {
    return file;
  }

  /** Whether it is the game's jar. */
  public boolean hasApplicationConf() {
    return hasApplicationConf;
  }

  /** Says which entries were left out, or is empty. */
  public String warning() {
    return withheld.entrySet().stream()
        .findFirst()
        .map(
            first ->
                (PlainText.quote(first.getKey()) + " is left out: " + first.getValue())
                    + (withheld.size() > 1 ? " (and " + (withheld.size() - 1) + " more)" : ""))
        .orElse("");
  }

  /** Unpacks every entry and checks it, unless that would take many seconds. */
  public void verify() throws IOException {
    if (files.values().stream().mapToLong(ZipMember::size).sum() > MOST_VERIFIED) {
      return;
    }
    byte[] sink = new byte[64 << 10];
    // Many small entries are checked faster from memory, if that can be spared.
    byte[] zip =
        Files.size(file) <= Runtime.getRuntime().maxMemory() / 8 ? Files.readAllBytes(file) : null;
    for (ZipMember member : files.values()) {
      if (member.isSupported()) {
        try (InputStream in = zip == null ? member.open() : unpack(member, zip)) {
          while (in.read(sink) >= 0) {}
        } catch (IOException e) {
          throw new IOException(PlainText.quote(member.name()) + ": " + e.getMessage(), e);
        }
      }
    }
  }

  private static InputStream unpack(ZipMember member, byte[] zip) throws IOException {
    int reach = (int) Math.min(zip.length, member.offset() + HEADER_ROOM + member.packed());
    return member.unpack(new ByteArrayInputStream(zip, 0, reach));
  }

  private String findAssetsRoot() {
    String top = loneFolderIn("");
    String below = top == null || top.equals(ASSETS) ? top : loneFolderIn(top);
    return below != null && Names.last(below).equals(ASSETS) ? below : "";
  }

  /** The path of the one folder in a folder, if all else there is paperwork. */
  private @Nullable String loneFolderIn(String folder) {
    List<String> content =
        folders.getOrDefault(folder, List.of()).stream()
            .filter(path -> !PAPERWORK.matcher(Names.last(path)).matches())
            .limit(2)
            .toList();
    return content.size() == 1 && folders.containsKey(content.get(0)) ? content.get(0) : null;
  }

  private void add(ZipMember member) throws IOException {
    String name = member.name();
    hasApplicationConf |= name.equals("application.conf");
    if (jar && !name.startsWith(ASSETS + "/") && !name.startsWith(ASSETS + "\\")) {
      return;
    }
    boolean folder = name.endsWith("/") || name.endsWith("\\");
    String path;
    try {
      path = name.equals("/") ? "" : Names.normalise(name);
    } catch (UsageException e) {
      withheld.put(name, String.valueOf(e.getMessage()));
      return;
    }
    if (path.isEmpty() || isLitter(path)) {
      return;
    } else if (name.contains("..") && Names.parts(name.replace('\\', '/')).contains("..")) {
      withheld.put(name, "\"..\" has no place in a pack");
    } else if (member.link()) {
      withheld.put(path, "a link in a pack is not followed");
    } else if (folder) {
      folder(path);
    } else if (files.put(path, member) == null) {
      folder(Names.parent(path)).add(path);
    }
  }

  /** The paths in a folder, which is made if it is new. Many tools write no entries for folders. */
  private List<String> folder(String path) throws IOException {
    List<String> content = folders.get(path);
    if (content == null) {
      if (files.size() + folders.size() > Limits.ENTRIES) {
        throw ZipEnd.tooMany();
      }
      content = new ArrayList<>();
      folders.put(path, content);
      folder(Names.parent(path)).add(path);
    }
    return content;
  }

  private static boolean isLitter(String path) {
    return Names.below("__MACOSX", path) != null || Names.last(path).equals(".DS_Store");
  }

  private @Nullable Node node(String path) {
    Node found = files.get(path);
    return found != null ? found : folders.containsKey(path) ? Node.FOLDER : null;
  }

  /** A pack from one of its folders down. */
  public record Tree(Pack pack, String root) implements Layer {
    public int fileCount() {
      return root.isEmpty() ? pack.files.size() : pack.assetCount;
    }

    @Override
    public @Nullable Node find(String path) {
      return pack.node(Names.join(root, path));
    }

    @Override
    public Map<String, Node> children(String path) {
      Map<String, Node> children = new HashMap<>();
      for (String child : pack.folders.getOrDefault(Names.join(root, path), List.of())) {
        children.put(Names.last(child), Objects.requireNonNull(pack.node(child)));
      }
      return children;
    }

    @Override
    public List<String> names(String path) {
      return pack.folders.getOrDefault(Names.join(root, path), List.of()).stream()
          .map(Names::last)
          .toList();
    }

    @Override
    public @Nullable String whyWithheld(String path) {
      return pack.withheld.get(Names.join(root, path));
    }

    /** What its {@code pack.conf} states. It is read once, as the zip file may be damaged later. */
    public Manifest manifest() {
      Node file = find(Manifest.NAME);
      Node beside = pack.node(Names.join(Names.parent(root), Manifest.NAME));
      return pack.manifests.computeIfAbsent(root, key -> Manifest.of(file != null ? file : beside));
    }
  }
}
