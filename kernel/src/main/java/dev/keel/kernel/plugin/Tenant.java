package dev.keel.kernel.plugin;

import dev.keel.api.host.BundleInfo;
import dev.keel.api.host.BundleState;
import dev.keel.kernel.keep.Capture;
import dev.keel.kernel.osgi.Revision;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** A bundle over all its versions: what it keeps, what it retains and what it is doing. */
public final class Tenant {
  private final String identity;
  private String name;
  private Path file;
  private String version;
  private @Nullable Revision revision;
  private BundleState intent = BundleState.ACTIVE;
  private String detail = "";
  private int swaps;

  /** The state of each plugin that is not running, by class name. */
  final Map<String, Capture> captures = new LinkedHashMap<>();

  final Ownership owner;
  final FrameProfile.Account account = new FrameProfile.Account();
  final RetainedResources retained = new RetainedResources();
  final List<PluginRun> runs = new CopyOnWriteArrayList<>();
  final AtomicReference<@Nullable Fault> fault = new AtomicReference<>();

  /** Whether it has been started and not halted since, whatever its plugins are waiting for. */
  volatile boolean started;

  /** Whether a swap of it can still be rolled back. */
  volatile boolean onTrial;

  /** Whether any of its versions has published names for handles. */
  volatile boolean namesHandles;

  /** What the user was last told that it waits for. */
  String toldWaiting = "";

  Tenant(Revision first) {
    identity = first.image().identity();
    revision = first;
    name = first.image().name();
    owner = new Ownership(name);
    file = first.file();
    version = first.image().version();
  }

  public String identity() {
    return identity;
  }

  public String name() {
    return name;
  }

  public Path file() {
    return revision == null ? file : revision.file();
  }

  /** Null while none of its jars can be linked. */
  public @Nullable Revision revision() {
    return revision;
  }

  /** Only while it is halted. */
  public void setRevision(@Nullable Revision next) {
    file = file();
    revision = next;
    if (next != null) {
      name = next.image().name();
      version = next.image().version();
    }
  }

  /** {@code ACTIVE} if it is meant to run, or else the state in which it is held. */
  public BundleState intent() {
    return intent;
  }

  /** Why it is held, or empty. */
  public String detail() {
    return detail;
  }

  public void setIntent(BundleState intent, String detail) {
    this.intent = intent;
    this.detail = detail;
  }

  public void setOnTrial(boolean onTrial) {
    this.onTrial = onTrial;
  }

  public void countSwap() {
    swaps++;
  }

  /** What it has thrown and has not been halted for yet. */
  public @Nullable Fault fault() {
    return fault.get();
  }

  /** The state of a halted bundle. No restore changes it. */
  public Map<String, Capture> state() {
    return new LinkedHashMap<>(captures);
  }

  /** Only while it is halted. */
  public void setState(Map<String, Capture> state) {
    captures.clear();
    captures.putAll(state);
  }

  boolean isRunning() {
    return started && runs.stream().allMatch(PluginRun::isRunning);
  }

  /** The required services that its plugins lack. */
  public List<String> missing() {
    return runs.stream().flatMap(run -> run.services.missing().stream()).distinct().toList();
  }

  /** Each required service, with the name of its provider or an empty string. */
  public Map<String, String> requirements() {
    Map<String, String> all = new LinkedHashMap<>();
    runs.forEach(run -> all.putAll(run.services.requirements()));
    return all;
  }

  /** The types that its plugins publish, even if they are waiting. */
  public List<String> published() {
    return runs.stream().flatMap(run -> run.services.publishedTypes().stream()).distinct().toList();
  }

  /** The names of the resources that it retains. */
  public List<String> retainedNames() {
    return retained.names();
  }

  public BundleInfo describe() {
    boolean waits = intent == BundleState.ACTIVE && !toldWaiting.isEmpty();
    BundleState state = waits ? BundleState.WAITING : intent;
    return new BundleInfo(
        name, identity, version, file(), state, swaps, waits ? toldWaiting : detail);
  }

  /** Takes a plugin's state, which may be under another name if the plugin is the only one. */
  @Nullable Capture captureFor(String plugin) {
    List<String> plugins = Objects.requireNonNull(revision).image().plugins();
    List<String> orphans = new ArrayList<>(captures.keySet());
    orphans.removeAll(plugins);
    if (!captures.containsKey(plugin) && orphans.size() == 1 && plugins.size() == 1) {
      captures.put(plugin, Objects.requireNonNull(captures.remove(orphans.get(0))));
    }
    return captures.get(plugin);
  }
}
