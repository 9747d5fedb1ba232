package dev.keel.states;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.keel.api.PluginContext;
import dev.keel.api.UsageException;
import dev.keel.api.draw.Colors;
import dev.keel.api.input.Key;
import dev.keel.api.states.StateStack;
import org.junit.jupiter.api.Test;

class LifeCycleTest {
  private final Rig rig = new Rig();
  private final Scripted play = new Scripted(rig, "play");
  private final Scripted menu = new Scripted(rig, "menu");

  @Test
  void aStateWithNothingToLoadRunsInTheFirstFrameWithEventsBetweenItsTicks() {
    rig.start(play).press(Key.A);

    assertThat(rig.frame())
        .containsExactly(
            "play preload",
            "play init",
            "play wire",
            "play step 0.5",
            "play tick 0.25",
            "play on down A",
            "play tick 0.25",
            "play render");
  }

  @Test
  void aChangeWaitsForTheFramesEndAndClearsTheSubStatesFromTheTop() {
    rig.start(play).stack.push(menu);
    rig.frame();
    menu.onPress(Key.Q, () -> rig.stack.change(new Scripted(rig, "title")));
    rig.press(Key.Q);

    assertThat(rig.frame())
        .containsExactly(
            "menu step 0.5",
            "menu tick 0.25",
            "menu on down Q",
            "menu tick 0.25",
            "play render",
            "menu render",
            "menu exit",
            "play exit",
            "title preload",
            "title init",
            "title wire");
  }

  @Test
  void aStateCanEnterAgainAndOnlyTheLastOfSeveralChangesLoads() {
    rig.start(play).frame();
    rig.stack.change(menu);
    rig.stack.change(play);

    assertThat(rig.frame("exit|load|init"))
        .containsExactly("play exit", "play preload", "play init");
  }

  @Test
  void aStateThatChangesInItsInitCannotHoldUpAFrame() {
    play.onInit = () -> rig.stack.change(play);
    rig.start(play).frame();

    assertThat(rig.frame("init")).hasSize(1);
  }

  @Test
  void whatAStateRegistersEndsWhenItExits() {
    menu.onWire =
        context -> {
          context.onUpdate(delta -> rig.log.add("update"));
          context.publish(String.class, "offer");
          context.onLeave(() -> rig.log.add("leave"));
          context.onLeave(() -> rig.log.add("revoked")).revoke();
        };
    rig.start(play).stack.push(menu);
    rig.frame();
    PluginContext scope = menu.scope();
    assertThat(rig.all(String.class)).hasSize(1);

    menu.popSelf();
    menu.onExit = () -> scope.post(() -> rig.log.add("posted"));
    assertThat(rig.frame("update|exit|leave|revoked"))
        .containsExactly("update", "menu exit", "leave");
    scope.onUpdate(delta -> rig.log.add("late update"));

    assertThat(rig.frame("update|posted")).isEmpty();
    assertThat(rig.all(String.class)).isEmpty();
    rig.close();
    assertThat(rig.log).isEmpty();
  }

  @Test
  void anExitThatThrowsLeavesTheRestOfTheChangeForLater() {
    menu.onExit = () -> Integer.parseInt("x");
    rig.start(play).stack.push(menu);
    rig.frame();
    rig.stack.change(new Scripted(rig, "title"));

    assertThatThrownBy(rig::frame).isInstanceOf(NumberFormatException.class);
    assertThat(rig.frame("exit|init")).containsExactly("menu exit", "play exit", "title init");
  }

  @Test
  void theEnginesEndExitsEveryStateThatHasEntered() {
    menu.onExit = () -> Integer.parseInt("x");
    rig.start(play).stack.push(menu);
    rig.stack.push(new Scripted(rig, "late").preloading(load -> load.texture("a.png")));
    rig.frame();

    rig.quit();

    assertThat(rig.log).containsExactly("menu exit", "play exit");
    assertThat(rig.blamed).singleElement().isInstanceOf(NumberFormatException.class);
  }

  @Test
  void aSubStateIsDrawnOverEveryLayerOfTheStatesBelow() {
    play.onRender =
        canvas -> canvas.layer(100).rect(0, 0, 1, 1).layer(-5).color(0).rect(0, 0, 1, 1);
    menu.onRender = canvas -> canvas.rect(0, 0, 1, 1);
    rig.start(play).stack.push(menu);
    rig.frame();
    rig.frame();

    assertThat(rig.drawList.run(2).layer()).isEqualTo(100);
    assertThat(rig.drawList.color(2)).isEqualTo(Colors.WHITE);
  }

  @Test
  void misuseIsRefusedWithItsRemedy() {
    assertThatThrownBy(menu::popSelf).hasMessageContaining("menu is on no stack yet");
    rig.start(play).frame();

    assertThatThrownBy(play::popSelf)
        .hasMessage("play is the main state, which cannot be popped; use change");
    assertThatThrownBy(() -> new StateStack(menu).push(play))
        .hasMessage("play is on another stack");
    assertThatThrownBy(() -> new StateStack(menu).start(rig.context))
        .hasMessage("game has started a state stack already; it can have one");
    for (int i = 1; i < StateStack.MAX_DEPTH; i++) {
      rig.stack.push(new Scripted(rig, "sub"));
    }
    assertThatThrownBy(() -> rig.stack.push(menu))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("at most 256 states");
  }
}
