package dev.keel.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.api.host.BundleState;
import dev.keel.fixtures.JarBuilder;
import java.lang.management.ManagementFactory;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ServiceTest extends EngineTest {
  private static final String CONSUME =
      "say(\"start\"); Supplier<?> s = c.require(Supplier.class); c.onUpdate(d -> say(s.get() + \" \" + ++frames));";

  private static JarBuilder provider(String name, String value, int rank) {
    return plugin(
        "p." + name, "", "c.publish(Supplier.class, () -> \"" + value + "\", " + rank + ");");
  }

  private static JarBuilder device(String name, int rank, String more) {
    return plugin(
        "p." + name,
        """
        class Device implements Supplier<String>, Standby {
          public String get() { return "NAME"; }
          public void activate() { say("NAME on"); MORE }
          public void deactivate() { say("NAME off"); }
        }"""
            .replace("NAME", name)
            .replace("MORE", more),
        "c.publish(Supplier.class, new Device(), " + rank + ");");
  }

  @Test
  void aReferenceReachesTheNewProviderAndItsHolderIsNotRestarted() {
    keel.drop("game.jar", plugin("demo.Game", "int frames;", CONSUME));
    keel.drop("p.jar", provider("P", "v1", 0));
    keel.start();
    keel.drop("p.jar", provider("P", "v2", 0));
    keel.await("^Swapped");

    assertRuns("v2");
    assertCountsUnbroken();
    assertThat(keel.said()).containsOnlyOnce("start");
    assertThat(keel.linesWith("waiting")).isEmpty();
    assertThat(keel.bundles.leaks()).isEmpty();
  }

  @Test
  void aProviderCanGiveEachBundleAViewOfItsOwn() {
    JarBuilder provider =
        plugin(
            "p.P",
            """
            @Keep static Set<Owner> owners = new LinkedHashSet<>();
            record View(Owner owner) implements Supplier<String>, PerOwner<Supplier<String>> {
              public Supplier<String> viewFor(Owner other) { owners.add(other); return new View(other); }
              public String get() { return owner.name() + " start " + owner.starts() + " " + owner.isStarting(); }
            }""",
            """
            c.publish(Supplier.class, new View(c.owner()));
            c.onUpdate(d -> owners.forEach(owner -> { if (owner.isRemoved()) say(owner + " has gone"); }));""");
    String ask =
        "Supplier<?> s = c.require(Supplier.class); say(s.get()); c.onUpdate(d -> say(s.get()));";
    keel.drop("p.jar", provider);
    keel.drop("a.jar", plugin("a.A", "", ask));
    keel.drop("b.jar", plugin("b.B", "", ask));
    keel.start();
    keel.reload("a.A");
    keel.reload("p.P");

    assertThat(keel.said()).contains("a.A start 1 true", "b.B start 1 true", "a.A start 2 true");
    assertThat(keel.nextFrame()).containsExactly("a.A start 2 false", "b.B start 1 false");
    assertThat(keel.outcome(keel.bundles.uninstall("b.B"))).isTrue();
    assertThat(keel.nextFrame()).containsExactly("a.A start 2 false", "b.B has gone");
    assertThat(keel.bundles.leaks()).isEmpty();
  }

  @Test
  void aPluginWaitsVisiblyForAServiceAndResumesWhenItArrives() {
    keel.drop(
        "game.jar",
        plugin("demo.Game", "int frames;", CONSUME + "c.publish(Runnable.class, () -> {});"));
    keel.start();
    assertThat(keel.lines())
        .contains(
            "demo.Game is waiting: it needs java.util.function.Supplier, which no running bundle provides");
    assertThat(providersOf(Runnable.class)).isEmpty();

    keel.drop("p.jar", provider("P", "v1", 0));
    keel.await("^Added");
    assertThat(providersOf(Runnable.class)).containsExactly("demo.Game");
    assertThat(keel.outcome(keel.bundles.stop("p.P"))).isTrue();
    assertThat(keel.nextFrame()).isEmpty();
    assertThat(keel.info("demo.Game").state()).isEqualTo(BundleState.WAITING);
    assertThat(keel.outcome(keel.bundles.start("p.P"))).isTrue();

    assertRuns("v1");
    assertCountsUnbroken();
  }

  @Test
  void aStartThatCallsAnAbsentServiceRunsAgainWithItsState() {
    keel.drop("game.jar", counter("v1"));
    keel.start();
    keel.drop(
        "game.jar",
        counter(
            "v2",
            "",
            "int kept = frames; frames = -5; say(c.require(Supplier.class).get()); frames = kept;"));
    keel.await("^Swapped");
    assertThat(keel.info("demo.Game").state()).isEqualTo(BundleState.WAITING);
    keel.drop("p.jar", provider("P", "here", 0));
    keel.await("^> here");

    assertRuns("v2");
    assertCountsUnbroken();
  }

  @Test
  void providersStartBeforeThoseWhoAskForThemAndStopAfter() {
    String stop = "public void stop() { say(\"stop \" + c.name()); }";
    keel.drop("a.jar", plugin("p.A", stop, "say(\"A\"); c.require(Supplier.class).get();"));
    keel.drop(
        "b.jar",
        plugin(
            "p.B",
            stop,
            "say(\"B\"); c.require(IntSupplier.class).getAsInt(); c.publish(Supplier.class, () -> 1);"));
    keel.drop(
        "c.jar",
        plugin(
            "p.C",
            stop,
            "say(\"C\"); c.publish(IntSupplier.class, () -> 1); c.onQuit(() -> say(\"quit\"));"));
    keel.start();
    keel.close();

    assertThat(keel.said())
        .containsExactly("C", "B", "A", "quit", "stop p.A", "stop p.B", "stop p.C");
  }

  @Test
  void anOptionalServiceComesAndGoes() {
    keel.drop(
        "game.jar",
        plugin(
            "demo.Game",
            "",
            """
        var s = c.optional(Supplier.class);
        c.onUpdate(d -> { try { say(s.isPresent() + " " + s.get().get()); } catch (ServiceUnavailableException e) { say(s.isPresent()); } });"""));
    keel.start();
    assertThat(keel.nextFrame()).containsExactly("false");
    keel.drop("p.jar", provider("P", "here", 0));
    keel.await("^Added");
    assertThat(keel.nextFrame()).containsExactly("true here");
    keel.outcome(keel.bundles.uninstall("p.P"));
    assertThat(keel.nextFrame()).containsExactly("false");
  }

  @Test
  void contributionsGoByRankThenOwnerWhateverIsSwapped() {
    keel.drop(
        "game.jar",
        plugin(
            "demo.Game",
            "",
            "var all = c.track(String.class); c.onUpdate(d -> all.all().forEach(one -> say(one.owner() + one.value())));"));
    String three =
        "c.publish(String.class, \"x\"); c.publish(String.class, \"y\"); c.publish(String.class, \"z\", RANK);";
    keel.drop("b.jar", plugin("B", "", three.replace("RANK", "Integer.MAX_VALUE")));
    keel.drop(
        "a.jar",
        plugin(
            "A",
            "",
            three.replace("RANK", "Integer.MIN_VALUE")
                + "c.publish(String.class, \"gone\").revoke();"));
    keel.start();
    keel.reload("A");

    assertThat(keel.nextFrame()).containsExactly("Bz", "Ax", "Ay", "Bx", "By", "Az");
  }

  @Test
  void aChangeFromAnotherThreadTakesEffectBetweenFrames() {
    keel.drop(
        "game.jar",
        plugin(
            "demo.Game",
            "",
            """
        var all = c.track(String.class);
        c.onUpdate(d -> {
          int before = all.all().size();
          Thread other = new Thread(() -> c.publish(String.class, "x"));
          other.start();
          try { other.join(); } catch (InterruptedException e) { throw new IllegalStateException(e); }
          say(before + " " + all.all().size());
        });"""));
    keel.start();

    assertThat(keel.said()).containsExactly("0 0", "1 1", "2 2", "3 3");
  }

  @Test
  void aCallFromAnotherThreadNeverFallsIntoTheGapOfASwap() {
    keel.drop("p.jar", provider("P", "v1", 0));
    keel.drop(
        "game.jar",
        plugin(
            "demo.Game",
            """
        volatile boolean done; Thread caller; long calls, failures;
        public void stop() throws Exception { done = true; caller.join(); say((calls > 0) + " " + failures); }""",
            """
        Supplier<?> s = c.require(Supplier.class);
        caller = new Thread(() -> { while (!done) try { s.get(); calls++; Thread.yield(); } catch (RuntimeException e) { failures++; } });
        caller.start();"""));
    keel.start();
    for (int i = 0; i < 30; i++) {
      keel.reload("p.P");
    }
    keel.close();

    assertThat(keel.said()).containsExactly("true 0");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", ".toString(); c.require(NEEDS.class).getAsX()"})
  void aCycleOfRequiredServicesIsReportedAsOne(String call) {
    String start = "c.require(NEEDS.class)" + call + "; c.publish(GIVES.class, () -> 1);";
    keel.drop(
        "a.jar",
        plugin(
            "p.A",
            "",
            start
                .replace("NEEDS", "IntSupplier")
                .replace("GIVES", "LongSupplier")
                .replace("AsX", "AsInt")));
    keel.drop(
        "b.jar",
        plugin(
            "p.B",
            "",
            start
                .replace("NEEDS", "LongSupplier")
                .replace("GIVES", "IntSupplier")
                .replace("AsX", "AsLong")));
    keel.start();

    assertThat(keel.linesWith("p.A is waiting"))
        .singleElement()
        .asString()
        .contains("cycle: p.A -> p.B -> p.A");
    assertThat(keel.bundles.why("p.B").get(0)).contains("cycle: p.B -> p.A -> p.B");
  }

  @Test
  void onlyTheBestProviderHoldsItsDeviceAndASwapWakesNoOther() {
    keel.drop("gl.jar", device("Gl", 10, ""));
    keel.drop("soft.jar", device("Soft", 0, ""));
    keel.start();
    assertThat(keel.said()).containsExactly("Gl on");

    assertThat(keel.saidDuring(() -> keel.reload("gl"))).containsExactly("Gl off", "Gl on");
    assertThat(keel.saidDuring(() -> keel.reload("soft"))).isEmpty();
    assertThat(keel.saidDuring(() -> keel.outcome(keel.bundles.stop("gl"))))
        .containsExactly("Gl off", "Soft on");
    assertThat(keel.saidDuring(() -> keel.outcome(keel.bundles.start("gl"))))
        .containsExactly("Soft off", "Gl on");
    assertThat(keel.saidDuring(keel::close)).containsExactly("Gl off");
  }

  @Test
  void aProviderThatCannotActivateIsRolledBackOrElseBackedUp() {
    JarBuilder broken = device("Gl", 10, "throw new IllegalStateException(\"no device\");");
    keel.drop("gl.jar", device("Gl", 10, ""));
    keel.drop("soft.jar", device("Soft", 0, ""));
    keel.start();
    keel.drop("gl.jar", broken);
    keel.await("gl.jar: rolled back: activate threw .*no device");
    assertThat(keel.said()).containsExactly("Gl on", "Gl off", "Gl on", "Gl on");

    keel.outcome(keel.bundles.uninstall("p.Gl"));
    keel.drop("gl.jar", broken.file("again.txt", ""));
    keel.await("p.Gl is suspended");
    keel.frames(1);
    assertThat(keel.said()).endsWith("Soft off", "Gl on", "Soft on");
  }

  @Test
  void aConsumerGetsTheNextInRankIfTheBestFailsUnderItsCall() {
    keel.drop("gl.jar", device("Gl", 10, "throw new IllegalStateException();"));
    keel.drop("soft.jar", device("Soft", 0, ""));
    keel.drop(
        "game.jar", plugin("demo.Game", "", "say(\"got \" + c.require(Supplier.class).get());"));
    keel.start();

    assertThat(keel.said()).containsExactly("Gl on", "Soft on", "got Soft");
    assertThat(keel.linesWith("suspended")).hasSize(1);
  }

  @Test
  void aFrameWithServicesAndDrawingAllocatesNothing() {
    keel.drop(
        "p.jar", plugin("p.P", "", "c.publish(DoubleBinaryOperator.class, (a, b) -> a + b);"));
    keel.drop(
        "game.jar",
        plugin(
            "demo.Game",
            "double sum;",
            """
        var add = c.require(DoubleBinaryOperator.class);
        c.onSettings(settings -> {});
        c.onFixedUpdate(d -> sum = add.applyAsDouble(sum, d));
        c.onDraw(canvas -> canvas.rect(0, 0, (float) sum, 1));"""));
    keel.start();
    keel.frames(100);
    com.sun.management.ThreadMXBean threads =
        (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    long least = Long.MAX_VALUE;
    // The compiler's own requests allocate on this thread now and then.
    for (int round = 0; round < 5; round++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      keel.frames(200);
      least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
    }

    assertThat(least).isZero();
  }

  private List<String> providersOf(Class<?> type) {
    return keel.bundles.services().stream()
        .filter(service -> service.type().equals(type.getName()))
        .flatMap(service -> service.providers().stream())
        .toList();
  }
}
