package dev.keel.e2e.store;

import dev.keel.e2e.Keel;
import dev.keel.fixtures.JarBuilder;
import java.nio.file.Path;

/** A game that does what console commands tell it, and prints how each of its jobs ends. */
final class Saver {
  static final String MEMBERS =
      """
      static class Table { @Keep final List<String> rows = new ArrayList<>(); int unmarked; }
      @Keep int score;
      @Keep final List<String> bag = new ArrayList<>();
      @Keep byte[] ballast = {};
      @Keep String trap = "";
      @Keep StoreJob job;
      @Keep Table table = new Table();
      @Keep Store store;
      """;

  private static final String SOURCE =
      """
      package demo;
      import dev.keel.api.*;
      import dev.keel.api.console.*;
      import dev.keel.api.draw.*;
      import dev.keel.api.host.*;
      import dev.keel.api.state.*;
      import dev.keel.api.store.*;
      import java.util.*;
      import java.util.function.*;
      %s
      public final class %s implements Plugin {
        %s
        PluginContext c;
        int frames;
        static void say(Object what) { System.out.println(what); }
        void on(String name, Consumer<String> action) {
          Parameter<String> text = Parameter.rest("TEXT", "").orElse("");
          c.publish(Command.class, Command.named(getClass().getSimpleName() + "." + name)
              .takes(text).runs(call -> action.accept(call.get(text))));
        }
        public void start(PluginContext c) throws Exception {
          this.c = c;
          store = c.require(Store.class);
          if (trap.equals("start")) throw new IllegalStateException("trapped");
          c.onUpdate(delta -> {
            if (++frames == 2 && trap.equals("frame")) throw new IllegalStateException("trapped");
          });
          c.publish(StoreListener.class, ended -> say("ended " + ended));
          on("score", text -> { score = Integer.parseInt(text); bag.add("item" + text); });
          on("ballast", text -> ballast = new byte[Integer.parseInt(text)]);
          on("trap", text -> trap = text);
          on("show", text -> say(score + " " + bag + " " + c.isResuming()));
          on("save", text -> job = store.save(text));
          on("load", text -> job = store.load(text));
          on("row", text -> table.rows.add(text));
          on("write", text -> job = store.write(text, table, "rows"));
          on("read", text -> job = store.read(text));
          on("restore", text -> {
            Table fresh = new Table();
            say(store.restore(job, fresh) + " " + fresh.rows);
          });
          on("exists", text -> say(store.exists(text)));
          on("job", text -> say(job + " " + job.warnings()));
          %s
        }
      }
      """;

  private Saver() {}

  static JarBuilder jar(String moreMembers, String moreStart) {
    return jar("", "Game", MEMBERS + moreMembers, moreStart);
  }

  static JarBuilder jar(String annotation, String name, String members, String moreStart) {
    return JarBuilder.plugin(SOURCE.formatted(annotation, name, members, moreStart));
  }

  static Keel.Builder run(Path folder, JarBuilder game) {
    game.writeTo(folder.resolve("plugins/game.jar"));
    return Keel.run(folder).with("--headless", "-D", "window.width=64", "-D", "window.height=48");
  }

  /** A file of {@code demo.Game}'s. The folder's name is part of the format. */
  static Path file(Path folder, String name) {
    return folder.resolve("data/saves/demo_game~dff504908be4114acfeb").resolve(name);
  }
}
