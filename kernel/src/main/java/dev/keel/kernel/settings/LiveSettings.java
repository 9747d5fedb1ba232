package dev.keel.kernel.settings;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigParseOptions;
import com.typesafe.config.ConfigRenderOptions;
import com.typesafe.config.ConfigValue;
import dev.keel.api.UsageException;
import dev.keel.api.host.SettingInfo;
import dev.keel.api.host.Settings;
import dev.keel.api.support.Hocon;
import dev.keel.api.support.Suggestions;
import dev.keel.kernel.log.Notices;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The settings of a running engine. Frame thread only, except {@link #current}. */
public final class LiveSettings implements Settings, AutoCloseable {
  static final String UNCHANGED = " (the settings stay as they were)";

  private static final String KERNEL = "";

  private final BundleSettings kernel = ownSettings();
  private final Notices notices;
  private Layers layers;
  private MergedSettings merged;
  private volatile Config current;
  private StagedChoices staged = StagedChoices.NONE;
  private boolean unpublished;
  private Set<String> told = Set.of();
  private @Nullable SettingsFiles files;
  private @Nullable Path userFile;

  /** Starts with the kernel's defaults and the command line. */
  public LiveSettings(List<Assignment> options, List<Assignment> overrides, Notices notices) {
    this.notices = notices;
    layers =
        new Layers(Map.of(KERNEL, kernel), List.of(), ConfigFactory.empty(), options, overrides);
    merged = new MergedSettings(layers);
    current = merged.config();
  }

  /** The game's name, as far as it is known before the user's folder is. */
  public String gameName(Map<String, BundleSettings> bundles, List<Path> pluginFolders)
      throws SettingsException {
    SettingsFiles.Content content = new SettingsFiles(pluginFolders, null, notices).read();
    Layers early =
        layers.withBundles(withKernel(bundles)).withFiles(content.gameFiles(), content.userFile());
    return new MergedSettings(early).config().getString("game.name");
  }

  /** Reads every layer, and watches the files from then on. */
  public void open(Map<String, BundleSettings> bundles, List<Path> pluginFolders, Path userFile)
      throws SettingsException {
    SettingsFiles opened = new SettingsFiles(pluginFolders, userFile, notices);
    opened.setAsideIfBlank(userFile);
    SettingsFiles.Content content = opened.read();
    Layers all =
        layers.withBundles(withKernel(bundles)).withFiles(content.gameFiles(), content.userFile());
    MergedSettings result = new MergedSettings(all);
    Optional<String> wrong = result.firstWrongChoice();
    if (wrong.isPresent()) {
      throw new SettingsException(wrong.get());
    }
    this.userFile = userFile;
    files = opened;
    adopt(all, result);
    current = result.config();
    opened.watch();
  }

  /** The same object until something changes between two frames. Any thread may call it. */
  public Config current() {
    return current;
  }

  /** Between frames: applies saved files and overrides. */
  public void update() {
    SettingsFiles.Content content = files == null ? null : files.poll();
    if (content != null) {
      staged = staged.after(content.reading());
      Layers next = layers.withFiles(content.gameFiles(), staged.applyTo(content.userFile()));
      MergedSettings result = new MergedSettings(next);
      String error = firstNewError(result);
      if (error == null) {
        adopt(next, result);
      } else {
        notices.error(error + UNCHANGED, null);
      }
    }
    publish();
  }

  /** Between frames: takes the settings of the bundles that are installed now. */
  public void setBundles(Map<String, BundleSettings> bundles) {
    Map<String, BundleSettings> all = withKernel(bundles);
    if (!texts(all).equals(texts(layers.bundles()))) {
      Layers next = layers.withBundles(all);
      adopt(next, new MergedSettings(next));
      publish();
    }
  }

  @Override
  public Path userFile() {
    return Objects.requireNonNull(userFile);
  }

  @Override
  public List<SettingInfo> list() {
    List<SettingInfo> all = new ArrayList<>();
    MergedSettings.leaves(merged.config())
        .forEach(
            (key, value) -> {
              Declaration declared = merged.declarations().get(key);
              String written = value.render(ConfigRenderOptions.concise());
              String help = declared == null ? "" : declared.help();
              List<String> words = declared == null ? List.of() : declared.words();
              all.add(new SettingInfo(key, written, Hocon.where(value.origin()), help, words));
            });
    return List.copyOf(all);
  }

  @Override
  public void set(String key, String value) {
    requireKnown(key);
    String origin = "set in this run";
    adoptIfValid(layers.withOverride(new Assignment(key, value, origin)), origin);
  }

  @Override
  public @Nullable String stage(String key, @Nullable String value) {
    String origin = userFile().toString();
    ConfigValue given;
    try {
      // A key that nobody declares any more can still be taken out.
      if (value != null || !isInUserFile(key)) {
        requireKnown(key);
      }
      Declaration declared = merged.declarations().get(key);
      given =
          value == null
              ? null
              : new Assignment(key, value, origin).toConfig(declared).getValue(key);
      if (given != null && declared != null) {
        given = Objects.requireNonNullElse(declared.accept(given), given);
      }
      Config changed = StagedChoices.NONE.with(key, given).applyTo(layers.userFile());
      adoptIfValid(layers.withoutOverridesOf(key).withFiles(layers.gameFiles(), changed), origin);
    } catch (SettingsException | ConfigException e) {
      throw new UsageException(String.valueOf(e.getMessage()).replace(origin + ": ", ""));
    }
    staged = staged.with(key, given);
    return given == null ? null : given.render(ConfigRenderOptions.concise());
  }

  @Override
  public void written(String key) {
    staged = staged.written(key, Objects.requireNonNull(files).askToRead());
  }

  private boolean isInUserFile(String key) {
    return !StagedChoices.without(layers.userFile(), key).equals(layers.userFile());
  }

  private void requireKnown(String key) {
    if (!merged.isKnown(key)) {
      String hint = Suggestions.didYouMean(key, merged.declarations().keySet());
      throw new UsageException("unknown setting " + key + hint);
    }
  }

  private void adoptIfValid(Layers next, String origin) {
    MergedSettings result = new MergedSettings(next);
    String error = firstNewError(result);
    if (error != null) {
      throw new UsageException(error.replace(origin + ": ", ""));
    }
    adopt(next, result);
  }

  @Override
  public void close() {
    if (files != null) {
      files.close();
    }
  }

  private void publish() {
    if (unpublished && !merged.config().equals(current)) {
      current = merged.config();
    }
    unpublished = false;
  }

  private @Nullable String firstNewError(MergedSettings result) {
    return result.errors().stream().filter(e -> !told.contains(e)).findFirst().orElse(null);
  }

  private void adopt(Layers next, MergedSettings result) {
    layers = next;
    merged = result;
    unpublished = true;
    Set<String> problems = new HashSet<>();
    for (String error : result.errors()) {
      if (problems.add(error) && !told.contains(error)) {
        notices.error(error + " (it is ignored)", null);
      }
    }
    for (String warning : result.warnings()) {
      if (problems.add(warning) && !told.contains(warning)) {
        notices.warn(warning);
      }
    }
    told = problems;
  }

  private Map<String, BundleSettings> withKernel(Map<String, BundleSettings> bundles) {
    Map<String, BundleSettings> all = new TreeMap<>(bundles);
    all.values().removeIf(bundle -> bundle.text().isEmpty());
    all.put(KERNEL, kernel);
    return all;
  }

  private static List<String> texts(Map<String, BundleSettings> bundles) {
    return bundles.values().stream().map(BundleSettings::text).toList();
  }

  private static BundleSettings ownSettings() {
    ConfigParseOptions options = ConfigParseOptions.defaults().setOriginDescription("kernel");
    Config reference = ConfigFactory.parseResources(LiveSettings.class, "reference.conf", options);
    return new BundleSettings(reference, ConfigFactory.empty(), "");
  }
}
