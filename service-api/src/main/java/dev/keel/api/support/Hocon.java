package dev.keel.api.support;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigIncludeContext;
import com.typesafe.config.ConfigIncluder;
import com.typesafe.config.ConfigIncluderClasspath;
import com.typesafe.config.ConfigIncluderFile;
import com.typesafe.config.ConfigIncluderURL;
import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigOrigin;
import com.typesafe.config.ConfigParseOptions;
import com.typesafe.config.ConfigResolveOptions;
import com.typesafe.config.ConfigSyntax;
import com.typesafe.config.ConfigValue;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Parses HOCON that is not trusted: it reaches no URL, class path or environment. Settings and
 * {@linkplain DataFiles data files} share it. Any thread may call it.
 */
public final class Hocon {
  /** Reads the files of one folder or jar, by paths with forward slashes. */
  public interface Source {
    /** The file's text, or null if there is no such file. */
    @Nullable String read(String path) throws IOException;

    /** What to call the file in a message. */
    String describe(String path);

    /** What may be included, to end a message that refuses something else. */
    default String reach() {
      return "only files in the same folder or below it";
    }
  }

  private static final ConfigResolveOptions NO_ENVIRONMENT =
      ConfigResolveOptions.defaults().setUseSystemEnvironment(false);

  /** How deep objects and lists may nest. */
  public static final int MAX_DEPTH = 32;

  private static final int MAX_CHARACTERS = 8 << 20;
  private static final String TOO_LARGE = ": its substitutions grow past the limit of 8 MiB";

  private static final String TOO_DEEP = ": nested deeper than the limit of " + MAX_DEPTH;
  private static final int MAX_INCLUDES = 64;

  private final Source source;
  private final Set<String> open = new HashSet<>();
  private final Effort effort = new Effort();
  private int includes;

  private Hocon(Source source) {
    this.source = source;
  }

  /** Parses a file and those that it includes. A missing file is empty. */
  public static Config parse(Source source, String path) throws IOException {
    try {
      Config config = new Hocon(source).parseFile(path);
      if (config != null && isDeeperThan(MAX_DEPTH, config.root())) {
        throw new IOException(source.describe(path) + TOO_DEEP);
      }
      return config == null ? ConfigFactory.empty() : config;
    } catch (Refusal e) {
      throw new IOException(String.valueOf(e.getMessage()), e);
    } catch (StackOverflowError e) {
      throw new IOException(source.describe(path) + TOO_DEEP, e);
    }
  }

  /**
   * Fills in the {@code ${key}} references of a layer, from itself and what lies below it.
   *
   * @return both, merged
   */
  public static Config resolve(Config layer, Config below) throws IOException {
    String name = layer.origin().withLineNumber(-1).description();
    try {
      if (!layer.isResolved() && Expansion.of(layer, below) > MAX_CHARACTERS) {
        throw new IOException(name + TOO_LARGE);
      }
      return layer.withFallback(below).resolve(NO_ENVIRONMENT);
    } catch (ConfigException e) {
      throw new IOException(explain(e), e);
    } catch (StackOverflowError | OutOfMemoryError e) {
      throw new IOException(name + TOO_LARGE, e);
    }
  }

  /** Whether a section can list its keys, which one that is merged with a substitution cannot. */
  public static boolean knowsKeys(ConfigObject section) {
    try {
      return !section.isEmpty();
    } catch (ConfigException.NotResolved e) {
      return false;
    }
  }

  /** "FILE: line N", or what stands for a file. */
  public static String where(ConfigOrigin origin) {
    String file = origin.withLineNumber(-1).description();
    return origin.lineNumber() < 0 ? file : file + ": line " + origin.lineNumber();
  }

  /** The library's message, with its place written as in every other message. */
  public static String explain(ConfigException failure) {
    String message = String.valueOf(failure.getMessage());
    ConfigOrigin origin = failure.origin();
    if (origin == null || !message.startsWith(origin.description())) {
      return message;
    }
    return where(origin) + message.substring(origin.description().length());
  }

  /** Parses what stands to the right of an equals sign. */
  public static ConfigValue parseValue(String text, String origin) {
    ConfigParseOptions options =
        ConfigParseOptions.defaults()
            .setOriginDescription(origin)
            .setIncluder(new Includer(null, origin));
    Config parsed = ConfigFactory.parseString("value = " + text, options);
    if (!parsed.isResolved()
        || parsed.root().size() != 1
        || isDeeperThan(MAX_DEPTH, parsed.root())) {
      throw new ConfigException.Generic("not a single plain value");
    }
    return parsed.getValue("value");
  }

  static void checkSize(String text, String name) throws IOException {
    if (text.length() > TextFiles.MAX_BYTES) {
      throw new IOException(
          name + ": larger than the limit of " + (TextFiles.MAX_BYTES >> 20) + " MiB");
    }
  }

  private static boolean isDeeperThan(int levels, ConfigValue value) {
    Collection<ConfigValue> parts =
        value instanceof ConfigObject section && knowsKeys(section)
            ? section.values()
            : value instanceof ConfigList list ? list : List.of();
    return parts.stream().anyMatch(part -> levels == 0 || isDeeperThan(levels - 1, part));
  }

  private @Nullable Config parseFile(String path) {
    String name = source.describe(path);
    if (!open.add(path)) {
      throw new Refusal(name + ": includes itself");
    }
    if (includes++ > MAX_INCLUDES) {
      throw new Refusal(name + ": more than the limit of " + MAX_INCLUDES + " included files");
    }
    String text = "";
    try {
      text = source.read(path);
      if (text != null) {
        checkSize(text, name);
        effort.add(text, name);
      }
      ConfigParseOptions options =
          ConfigParseOptions.defaults()
              .setOriginDescription(name)
              .setSyntax(ConfigSyntax.CONF)
              .setIncluder(new Includer(this, path));
      return text == null ? null : ConfigFactory.parseString(text, options);
    } catch (IOException e) {
      throw new Refusal(String.valueOf(e.getMessage()));
    } catch (ConfigException e) {
      throw new Refusal(SyntaxHints.explain(e, String.valueOf(text)));
    } finally {
      open.remove(path);
    }
  }

  private ConfigObject include(String from, String name, boolean required) {
    List<String> parts = new ArrayList<>(List.of(from.split("/", -1)));
    parts.remove(parts.size() - 1);
    for (String part : name.split("[/\\\\]", -1)) {
      if (part.isEmpty() || part.contains(":") || (part.equals("..") && parts.isEmpty())) {
        throw outside(source.describe(from), name);
      } else if (part.equals("..")) {
        parts.remove(parts.size() - 1);
      } else if (!part.equals(".")) {
        parts.add(part);
      }
    }
    String path = String.join("/", parts);
    Config included = parseFile(path.matches(".*\\.\\w+") ? path : path + ".conf");
    if (included == null && required) {
      throw new Refusal(source.describe(from) + ": the included file " + name + " is missing");
    }
    return (included == null ? ConfigFactory.empty() : included).root();
  }

  private Refusal outside(String file, String target) {
    return new Refusal(file + ": cannot include " + target + ": " + source.reach());
  }

  /** All four interfaces: the library would fetch whatever kind is left out. */
  private record Includer(@Nullable Hocon parser, String from)
      implements ConfigIncluder, ConfigIncluderFile, ConfigIncluderURL, ConfigIncluderClasspath {
    @Override
    public ConfigIncluder withFallback(ConfigIncluder fallback) {
      return this;
    }

    @Override
    public ConfigObject include(ConfigIncludeContext context, String name) {
      if (parser == null) {
        throw new ConfigException.Generic("a value cannot include a file");
      }
      return parser.include(from, name, !context.parseOptions().getAllowMissing());
    }

    @Override
    public ConfigObject includeFile(ConfigIncludeContext context, File file) {
      return include(context, file.getPath());
    }

    @Override
    public ConfigObject includeURL(ConfigIncludeContext context, URL url) {
      return include(context, url.toString());
    }

    @Override
    public ConfigObject includeResources(ConfigIncludeContext context, String name) {
      return include(context, "classpath:" + name);
    }
  }

  /** Carries a finished message out through the library's parser. */
  private static final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    Refusal(String message) {
      super(message);
    }
  }
}
