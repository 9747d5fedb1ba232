package dev.keel.kernel;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.keel.api.UsageException;
import dev.keel.api.host.Engine;
import dev.keel.api.host.InstalledJar;
import dev.keel.kernel.log.Notices;
import dev.keel.kernel.loop.FramePacer;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The {@link Engine} service, and the run's verdict. */
final class EngineControl implements Engine {
  /** Keel's version. */
  static final String VERSION = readVersion();

  private final Notices notices;
  private final FramePacer pacer;
  private volatile List<Path> pluginFolders = List.of();
  private volatile @Nullable Path dataFolder;
  private volatile @Nullable Path temporaryFolder;
  private volatile Supplier<List<InstalledJar>> jars = List::of;
  private volatile boolean quitting;
  private volatile boolean failed;

  EngineControl(Notices notices, FramePacer pacer) {
    this.notices = notices;
    this.pacer = pacer;
  }

  void setFolders(Path dataFolder, Path temporaryFolder, List<Path> pluginFolders) {
    this.temporaryFolder = temporaryFolder;
    this.dataFolder = dataFolder;
    this.pluginFolders = pluginFolders;
  }

  void setJars(Supplier<List<InstalledJar>> jars) {
    this.jars = jars;
  }

  boolean isQuitting() {
    return quitting;
  }

  int status() {
    return failed ? 1 : 0;
  }

  /** Ends the run with one plain line and status 1. */
  void fail(String message) {
    failed = true;
    quitting = true;
    notices.fatal(message);
  }

  @Override
  public String version() {
    return VERSION;
  }

  @Override
  public Path installation() {
    return Installation.locate().home();
  }

  @Override
  public Path dataFolder() {
    return Objects.requireNonNull(dataFolder);
  }

  @Override
  public Path temporaryFolder() {
    return Objects.requireNonNull(temporaryFolder);
  }

  @Override
  public List<Path> pluginFolders() {
    return pluginFolders;
  }

  @Override
  public List<InstalledJar> jars() {
    return jars.get();
  }

  @Override
  public void quit() {
    quitting = true;
  }

  @Override
  public void crash(Throwable cause) {
    if (cause instanceof UsageException) {
      fail(String.valueOf(cause.getMessage()));
    } else {
      failed = true;
      quitting = true;
      notices.crash(cause);
    }
  }

  @Override
  public void pace(boolean focused, double automaticLimit) {
    pacer.pace(focused, automaticLimit);
  }

  private static String readVersion() {
    try (InputStream in = Objects.requireNonNull(Kernel.class.getResourceAsStream("version.txt"))) {
      return new String(in.readAllBytes(), UTF_8).strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
