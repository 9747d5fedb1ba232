package dev.keel.window;

import dev.keel.api.Contribution;
import dev.keel.api.Keep;
import dev.keel.api.Phase;
import dev.keel.api.Plugin;
import dev.keel.api.PluginContext;
import dev.keel.api.Published;
import dev.keel.api.host.Engine;
import dev.keel.api.input.InputListener;
import dev.keel.api.window.CloseGuard;
import dev.keel.api.window.Surface;
import dev.keel.api.window.Window;
import java.util.List;

/** Publishes the {@link Window}, and the {@link Surface} unless the engine is headless. */
public final class WindowPlugin implements Plugin {
  @Keep private Requests requests = new Requests();
  @Keep private WindowSettings settings = new WindowSettings();
  @Keep private boolean headless;

  @Override
  public void start(PluginContext context) {
    Engine engine = context.require(Engine.class);
    Published<CloseGuard> guards = context.track(CloseGuard.class);
    context.onSettings(config -> settings.passChanges(config, requests, context::notice));

    Desktop desktop = findDesktop(context);
    Window window = new GameWindow(requests, desktop, context.drawList());
    context.publish(Window.class, window);
    FullscreenKey key = new FullscreenKey(window, requests);
    context.onSettings(now -> key.configure(now.getString(FullscreenKey.SETTING), context::notice));
    context.publish(InputListener.class, key, FullscreenKey.RANK);
    context.on(
        Phase.INPUT,
        Surface.POLL_PRIORITY,
        delta -> {
          desktop.update();
          engine.pace(desktop.isFocused(), desktop.frameLimit());
          if (desktop.takeCloseRequest() && mayClose(guards, context)) {
            engine.quit();
          }
        });
  }

  private Desktop findDesktop(PluginContext context) {
    if (!context.isResuming()) {
      headless = context.settings().getBoolean(WindowSettings.HEADLESS);
    }
    if (!headless) {
      try {
        return attachToWindow(context);
      } catch (NoWindowException e) {
        headless = true;
        context.notice("running headless: " + e.getMessage());
      }
    }
    return new HeadlessDesktop(requests, context.drawList());
  }

  private Desktop attachToWindow(PluginContext context) {
    List<WindowSystem> systems =
        WindowSystem.candidates(
            System.getProperty("os.name", ""),
            context.settings().getString(WindowSettings.PLATFORM),
            System.getenv());
    long window =
        context.retain(
            "window", Long.class, () -> NativeWindow.open(systems, requests), NativeWindow::close);

    long shared =
        context.retain(
            "shared context", Long.class, () -> NativeWindow.share(window), NativeWindow::unshare);

    GlfwDesktop desktop = new GlfwDesktop(window, requests, context.drawList());
    context.onLeave(desktop::detach);
    desktop.attach();

    GlfwSurface surface = new GlfwSurface(window, shared, context.drawList());
    context.onLeave(surface::release);
    context.publish(Surface.class, surface);
    return desktop;
  }

  private static boolean mayClose(Published<CloseGuard> guards, PluginContext context) {
    for (Contribution<CloseGuard> guard : guards.all()) {
      try {
        if (!guard.value().mayClose()) {
          return false;
        }
      } catch (Throwable thrown) {
        context.blame(thrown);
      }
    }
    return true;
  }
}
