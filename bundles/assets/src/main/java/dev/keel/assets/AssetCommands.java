package dev.keel.assets;

import dev.keel.api.OptionalService;
import dev.keel.api.UsageException;
import dev.keel.api.console.Command;
import dev.keel.api.console.Invocation;
import dev.keel.api.console.Parameter;
import dev.keel.api.console.Table;
import dev.keel.api.draw.TextureData;
import dev.keel.api.image.ImageLayout;
import dev.keel.api.render.Renderer;
import dev.keel.api.support.PlainText;
import dev.keel.api.support.Suggestions;
import dev.keel.assets.texture.Reel;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;

/** The console's view of assets and textures. */
final class AssetCommands {
  private final Catalog catalog;
  private final Loads loads;
  private final OptionalService<Renderer> renderer;
  private final Parameter<String> uriPart = filter(this::uris);
  private final Parameter<String> namePart = filter(this::textureNames);

  AssetCommands(Catalog catalog, Loads loads, OptionalService<Renderer> renderer) {
    this.catalog = catalog;
    this.loads = loads;
    this.renderer = renderer;
  }

  List<Command> all() {
    return List.of(
        Command.named("d.assets")
            .help("Lists the assets, with their state and who holds them.")
            .takes(uriPart)
            .runs(this::list),
        Command.named("d.reload")
            .help("Reads assets again, whether or not their files have changed.")
            .takes(uriPart)
            .runs(this::reload),
        Command.named("r.textureList")
            .help(
                "Lists the textures that the renderer holds, and whether their pixels are in memory too.")
            .takes(namePart)
            .runs(this::textures));
  }

  private void list(Invocation call) {
    List<Entry> entries = matching(call.get(uriPart));
    Table table = new Table();
    table.row("URI", "TYPE", "STATE", "LOADS", "HELD BY", "PROBLEM");
    for (Entry entry : entries) {
      List<String> holders = entry.holds.describe();
      if (entry.dependents > 0) {
        holders.add(count(entry.dependents, "asset"));
      }
      table.row(
          entry.key.uri(),
          entry.key.typeLabel() + entry.key.optionsLabel(),
          entry.state().name().toLowerCase(Locale.ROOT)
              + (entry.adder != null ? ", from code" : ""),
          String.valueOf(entry.asset().revision()),
          String.join(", ", holders),
          Objects.requireNonNullElse(entry.asset().problem(), ""));
    }
    if (!entries.isEmpty()) {
      table.lines().forEach(call::print);
    }
    call.print(count(entries.size(), "asset"));
  }

  private void reload(Invocation call) {
    String filter = call.get(uriPart);
    List<Entry> entries = matching(filter).stream().filter(entry -> entry.adder == null).toList();
    if (entries.isEmpty() && !filter.isEmpty()) {
      List<String> paths =
          catalog.all().stream()
              .filter(entry -> entry.adder == null)
              .map(entry -> entry.key.uri().replaceFirst(".*://", ""))
              .sorted()
              .toList();
      throw new UsageException(
          "no loaded file has "
              + PlainText.quote(filter)
              + " in its URI"
              + Suggestions.didYouMean(filter, paths));
    }
    for (int i = entries.size() - 1; i >= 0; i--) {
      // Whoever asks wants to hear how it went, even if it is old news.
      catalog.told.remove(entries.get(i).asset().problem());
      loads.reload(entries.get(i));
    }
    call.print("Reloading " + count(entries.size(), "asset"));
  }

  private void textures(Invocation call) {
    if (!renderer.isPresent()) {
      throw new UsageException("no renderer is running");
    }
    List<TextureData> held =
        renderer.get().textures().stream()
            .filter(data -> has(data.name(), call.get(namePart)))
            .sorted(
                Comparator.comparing(TextureData::name)
                    .thenComparing(TextureData::width)
                    .thenComparing(TextureData::height))
            .toList();
    Table table = new Table();
    table.row("TEXTURE", "SIZE", "FORMAT", "MIPS", "KIB", "IN MEMORY");
    long total = 0;
    for (TextureData data : held) {
      boolean derived =
          data.sampling().mipmaps() && data.mips() == 1 && !data.format().isCompressed();
      int mips =
          derived
              ? ImageLayout.fullChain(Math.max(data.width(), data.height()))
              : data.sampling().mipmaps() ? data.mips() : 1;
      long bytes = Reel.bytesOf(data, mips);
      total += bytes;
      table.row(
          data.name().isEmpty() ? "(made in code)" : data.name(),
          data.width() + "x" + data.height(),
          data.format().name(),
          String.valueOf(mips),
          String.valueOf(kibibytes(bytes)),
          data.isWiped() ? "wiped" : "kept");
    }
    if (!held.isEmpty()) {
      table.lines().forEach(call::print);
    }
    call.print(
        count(held.size(), "texture")
            + " of "
            + kibibytes(total)
            + " KiB in "
            + renderer.get().name());
  }

  private static Parameter<String> filter(Supplier<List<String>> names) {
    return Parameter.text("TEXT", "Only those whose URI has this in it.")
        .completes(names)
        .orElse("");
  }

  private List<String> uris() {
    return catalog.all().stream().map(entry -> entry.key.uri()).toList();
  }

  private List<String> textureNames() {
    return renderer.isPresent()
        ? renderer.get().textures().stream()
            .map(TextureData::name)
            .filter(name -> !name.isEmpty())
            .toList()
        : List.of();
  }

  private List<Entry> matching(String filter) {
    return catalog.inOrder().stream()
        .filter(entry -> has(entry.key.uri(), filter))
        .sorted(Comparator.comparing(entry -> entry.key.uri()))
        .toList();
  }

  private static boolean has(String text, String part) {
    return text.toLowerCase(Locale.ROOT).contains(part.toLowerCase(Locale.ROOT));
  }

  private static long kibibytes(long bytes) {
    return (bytes + 1023) / 1024;
  }

  private static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
