package dev.keel.kernel.plugin;

import com.typesafe.config.Config;
import dev.keel.api.Clock;
import dev.keel.api.draw.Canvas;
import dev.keel.api.draw.DrawList;
import dev.keel.kernel.log.Notices;
import java.util.function.Supplier;

/** What every plugin shares. It is made on the frame thread. */
public record Stage(
    Clock clock, DrawList drawList, Canvas canvas, Supplier<Config> settings, Notices notices) {}
