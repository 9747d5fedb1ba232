package dev.keel.kernel.keep;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CyclesTest {
  @Test
  void sharedReferencesStaySharedAndCyclesClose() {
    Swap.reload(
            """
            static class Room { Room next; Game game; int[] light; }
            @Keep Room a, b; @Keep Object[] self;
            void play() {
              a = new Room(); b = new Room(); a.next = b; b.next = a; a.game = this;
              a.light = b.light = new int[1];
              self = new Object[1]; self[0] = self;
            }
            Object show() {
              return List.of(a.next == b, b.next == a, a.game == this, a.light == b.light, self[0] == self);
            }
            """)
        .shows("[true, true, true, true, true]");
  }

  @Test
  void keysInACycleAreHashedOnceTheyAreComplete() {
    String members =
        """
        static class Town implements Comparable<Town> {
          final List<String> names = new ArrayList<>(); %s
          final Map<Town, Integer> roads = new HashMap<>();
          final Set<Town> sorted = new TreeSet<>();
          Set<Town> fixed;
          public int hashCode() { return names.hashCode() %s; }
          public boolean equals(Object o) { return o instanceof Town t && names.equals(t.names); }
          public int compareTo(Town o) { return names.get(0).compareTo(o.names.get(0)); }
        }
        @Keep List<Town> towns = new ArrayList<>();
        void play() {
          for (String name : List.of("c", "a", "b")) { Town t = new Town(); t.names.add(name); towns.add(t); }
          for (Town from : towns) {
            from.fixed = Set.copyOf(towns);
            for (Town to : towns) { from.roads.put(to, 1); from.sorted.add(to); }
          }
        }
        Object show() {
          return towns.stream().map(t -> t.roads.keySet().containsAll(towns) && t.fixed.containsAll(towns)
              ? t.sorted.stream().map(s -> s.names.get(0)).toList() : "lost").toList();
        }
        """;
    Swap.of(members.formatted("", ""), members.formatted("String land = \"x\";", "+ land.length()"))
        .shows("[[a, b, c], [a, b, c], [a, b, c]]");
  }

  @Test
  void aKeyMayHashASetThatIsInTheSameCycle() {
    Swap.reload(
            """
            static class Tag { int id; Object owner; public int hashCode() { return id; } }
            @Keep Set<Set<Set<Tag>>> outer = new HashSet<>(); @Keep Tag first;
            void play() {
              for (int id = 1; id < 4; id++) {
                first = new Tag(); first.id = id * 37; first.owner = outer;
                outer.add(new HashSet<>(Set.of(new HashSet<>(Set.of(first)))));
              }
            }
            Object show() { return List.of(outer.size(), outer.contains(Set.of(Set.of(first)))); }
            """)
        .shows("[3, true]");
  }

  @Test
  void cyclesGoThroughRecordsThatCheckOrCopyTheirArguments() {
    Swap.reload(
            """
            static class Player { String name = "p"; Team team; }
            record Team(Player captain, List<Player> all, Set<Player> fit) {
              Team { captain.name.length(); all = List.copyOf(all); fit = Set.copyOf(fit); }
            }
            record Tree(Tree parent, List<Tree> children) {}
            record Copying(List<Copying> peers) { Copying { peers = new ArrayList<>(peers); } }
            @Keep Player player; @Keep Tree leaf; @Keep Copying copying;
            void play() {
              player = new Player();
              player.team = new Team(player, new ArrayList<>(List.of(player)), Set.of(player));
              Tree root = new Tree(null, new ArrayList<>());
              leaf = new Tree(root, List.of());
              root.children.add(leaf);
              copying = new Copying(List.of());
              copying.peers.add(copying);
            }
            Object show() {
              Team team = player.team;
              return List.of(team.captain == player, team.all.get(0) == player, team.fit.contains(player),
                  leaf.parent.children.get(0) == leaf, copying.peers.get(0) == copying);
            }
            """)
        .shows("[true, true, true, true, true]");
  }

  @Test
  void aCycleThatRecordsCannotFormIsCutWithAWarning() {
    Swap swap =
        Swap.of(
            """
            static class Link { Link next; } @Keep Link a;
            void play() { a = new Link(); a.next = new Link(); a.next.next = a; }
            """,
            "record Link(Link next) {} @Keep Link a; Object show() { return a; }");

    assertThat(swap.shown()).isEqualTo("Link[next=Link[next=null]]");
    assertThat(swap.warnings())
        .singleElement()
        .asString()
        .contains("next starts fresh as null", "cycle");
  }

  @Test
  void aRecordThatFailsInACycleLeavesTheRestWhole() {
    String members =
        """
        static class Owner { int n; Pet pet; List<Object> all = new ArrayList<>(); }
        record Pet(Owner owner) { Pet { %s } }
        @Keep Owner owner;
        void play() { owner = new Owner(); owner.n = 2; owner.pet = new Pet(owner); owner.all.addAll(List.of(owner.pet, 1)); }
        Object show() { return Arrays.asList(owner.n, owner.pet, owner.all); }
        """;
    String reason = "the constructor of demo.Game$Pet threw java.lang.Error";
    Swap.of(members.formatted(""), members.formatted("if (true) throw new Error();"))
        .shows(
            "[2, null, [1]]",
            "owner.pet starts fresh: " + reason,
            "owner.all[0] is dropped: " + reason);
  }

  @Test
  void aChainAMillionLongNeedsNoStack() {
    Swap.reload(
            """
            static class Link { int n; Link next, previous; }
            @Keep Link head;
            void play() {
              for (int n = 0; n < 1_000_000; n++) {
                Link link = new Link(); link.n = n; link.next = head;
                if (head != null) head.previous = link;
                head = link;
              }
            }
            Object show() {
              long sum = 0;
              for (Link at = head; at.next != null && at.next.previous == at; at = at.next) sum += at.n;
              return sum;
            }
            """)
        .shows("499999500000");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void norDoLongChainsOfRecordsAndContainers(boolean closed) {
    Swap.reload(
            """
            record Cons(Object rest) {}
            @Keep Object head;
            void play() {
              Object[] end = new Object[1];
              head = end;
              for (int n = 0; n < 50_000; n++) {
                head = new Cons(Optional.of(List.of(new ArrayList<>(List.of(head)))));
              }
              end[0] = %s ? head : null;
            }
            Object show() {
              int length = 0;
              Object at = head;
              for (; at instanceof Cons cons; length++) {
                at = ((Optional<List<List<?>>>) cons.rest).get().get(0).get(0);
              }
              return List.of(length, ((Object[]) at)[0] == head);
            }
            """
                .formatted(closed))
        .shows("[50000, " + closed + "]");
  }

  @Test
  void aTypeThatGrowsAroundACycleEnds() {
    Swap.reload(
            """
            static class Nest<T> { Nest<List<T>> inner; }
            @Keep Nest<String> nest;
            void play() { nest = new Nest<>(); nest.inner = (Nest) nest; }
            Object show() { return (Object) nest.inner == nest; }
            """)
        .shows("true");
  }
}
