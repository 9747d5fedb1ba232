package dev.keel.cli.inspect;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import dev.keel.api.assets.Asset;
import dev.keel.api.assets.AssetSource;
import dev.keel.api.support.TextFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.regex.Pattern;

/** A file on disk, outside any mount, and the files that it names by relative paths. */
final class DiskSource implements AssetSource {
  private static final long MAX_BYTES = 1 << 30;
  private static final Pattern ROOTED = Pattern.compile("[/\\\\]|[A-Za-z][A-Za-z0-9+.-]*:");

  private final Path file;
  private final byte[] bytes;

  DiskSource(Path file) throws IOException {
    this.file = file.toAbsolutePath();
    bytes = content(this.file);
  }

  @Override
  public String uri() {
    return uriOf(file);
  }

  @Override
  public byte[] bytes() {
    return bytes;
  }

  @Override
  public Config options() {
    return ConfigFactory.empty();
  }

  @Override
  public byte[] read(String uri) throws IOException {
    if (isRooted(uri)) {
      throw new IOException(uri + ": only a relative path can be read outside a game");
    }
    try {
      return content(file.resolveSibling(uri));
    } catch (IOException e) {
      throw new IOException(uri + ": " + TextFiles.cause(e), e);
    }
  }

  /** The handle never gets a value: a description is of the one file. */
  @Override
  public <T> Asset<T> dependOn(String uri, Class<T> type, Config options) {
    String whole = isRooted(uri) ? uri : uriOf(file.resolveSibling(uri));
    return new Asset.Control<T>(whole, type.getName()).asset();
  }

  private static boolean isRooted(String uri) {
    return ROOTED.matcher(uri).lookingAt();
  }

  private static String uriOf(Path file) {
    return "file://" + file.normalize().toUri().getPath();
  }

  private static byte[] content(Path file) throws IOException {
    BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
    if (attributes.isDirectory()) {
      throw new IOException("it is a folder");
    } else if (!attributes.isRegularFile()) {
      throw new IOException("it is not a regular file");
    } else if (attributes.size() > MAX_BYTES) {
      throw new IOException("it is larger than the limit of 1 GiB");
    }
    return Files.readAllBytes(file);
  }
}
