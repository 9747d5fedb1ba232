package dev.keel.states;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.api.input.InputEvent;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Random requests and loads against a list that does the obvious thing. */
class StackModelTest {
  private static final int STATES = 6;

  private final List<Integer> stack = new ArrayList<>();
  private final Set<Integer> entered = new HashSet<>();
  private final Set<Integer> preloaded = new HashSet<>();
  private final Set<Integer> loaded = new HashSet<>();
  private final List<Runnable> queued = new ArrayList<>();
  private final List<String> expected = new ArrayList<>();
  private final List<Scripted> states = new ArrayList<>();

  @Property(tries = 300, seed = "3")
  void theStackDoesWhatTheModelDoes(@ForAll long seed) {
    Stream.of(stack, entered, preloaded, loaded, queued, expected, states)
        .forEach(Collection::clear);
    Random random = new Random(seed);
    Rig rig = new Rig();
    for (int i = 0; i < STATES; i++) {
      Scripted state = new Scripted(rig, "s" + i);
      state.ticksBelow = random.nextBoolean();
      state.drawsBelow = random.nextBoolean();
      state.passesEvents = random.nextBoolean();
      String uri = "s" + i;
      states.add(hasAsset(i) ? state.preloading(load -> load.asset(uri, String.class)) : state);
    }
    rig.start(states.get(0)).prove();
    stack.add(0);

    for (int frame = 0; frame < 40; frame++) {
      for (int i = random.nextInt(4); i > 0; i--) {
        act(rig, random.nextInt(7), random.nextInt(STATES));
      }
      rig.hear(new InputEvent.Text('x'));
      frame();

      assertThat(rig.frame()).as("frame %s", frame).isEqualTo(expected);
      assertThat(rig.labels()).isEqualTo(stack.stream().map(i -> "s" + i).toList());
      assertThat(rig.assets.references)
          .isEqualTo(
              stack.stream()
                  .filter(StackModelTest::hasAsset)
                  .collect(Collectors.toMap(i -> "s" + i, i -> 1)));
      expected.clear();
    }
  }

  private static boolean hasAsset(int state) {
    return state % 2 == 1;
  }

  private void act(Rig rig, int action, int state) {
    if (action == 0) {
      rig.stack.change(states.get(state));
      queued.add(
          () -> {
            cutTo(0);
            stack.add(state);
          });
    } else if (action <= 2) {
      rig.stack.push(states.get(state));
      queued.add(
          () -> {
            if (!stack.contains(state)) {
              stack.add(state);
            }
          });
    } else if (action == 3) {
      rig.stack.pop();
      queued.add(() -> cutTo(Math.max(1, stack.size() - 1)));
    } else if (action == 4 && stack.indexOf(state) > 0) {
      states.get(state).popSelf();
      queued.add(() -> cutTo(stack.indexOf(state) > 0 ? stack.indexOf(state) : stack.size()));
    } else {
      for (int waiting : stack) {
        if (hasAsset(waiting)
            && preloaded.contains(waiting)
            && waiting >= state
            && loaded.add(waiting)) {
          rig.assets.finish("s" + waiting);
        }
      }
    }
  }

  private void frame() {
    enter();
    expect(reached(state -> state.ticksBelow), "step 0.5");
    expect(reached(state -> state.ticksBelow), "tick 0.25");
    List<Integer> hearing = reached(state -> state.passesEvents);
    Collections.reverse(hearing);
    expect(hearing, "on Text[codePoint=120]");
    expect(reached(state -> state.ticksBelow), "tick 0.25");
    expect(reached(state -> state.drawsBelow), "render");
    queued.forEach(Runnable::run);
    queued.clear();
    enter();
    loaded.retainAll(stack);
  }

  private void enter() {
    boolean belowRuns = true;
    for (int state : stack) {
      if (preloaded.add(state)) {
        expect(List.of(state), "preload");
      }
      belowRuns &= !hasAsset(state) || loaded.contains(state);
      if (belowRuns && entered.add(state)) {
        expect(List.of(state), "init");
        expect(List.of(state), "wire");
      }
    }
  }

  private void cutTo(int size) {
    while (stack.size() > size) {
      Integer top = stack.remove(stack.size() - 1);
      preloaded.remove(top);
      if (entered.remove(top)) {
        expect(List.of(top), "exit");
      }
    }
  }

  /** The states that have entered, and that every state above lets it through to. */
  private List<Integer> reached(Predicate<Scripted> lets) {
    List<Integer> reached = new ArrayList<>();
    for (int i = 0; i < stack.size(); i++) {
      if (entered.contains(stack.get(i))
          && stack.subList(i + 1, stack.size()).stream().map(states::get).allMatch(lets)) {
        reached.add(stack.get(i));
      }
    }
    return reached;
  }

  private void expect(List<Integer> some, String call) {
    some.forEach(state -> expected.add("s" + state + " " + call));
  }
}
