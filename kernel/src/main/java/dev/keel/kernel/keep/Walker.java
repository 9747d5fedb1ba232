package dev.keel.kernel.keep;

import com.typesafe.config.ConfigMergeable;
import dev.keel.api.state.Handle;
import java.io.IOException;
import java.io.Serializable;
import java.lang.reflect.Field;
import java.lang.reflect.Proxy;
import java.nio.Buffer;
import java.security.ProtectionDomain;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;

/** Turns the objects that a plugin's kept fields reach into nodes, breadth first. */
final class Walker {
  private static final ProtectionDomain KERNEL = Walker.class.getProtectionDomain();

  private final Boundary boundary;
  private final NodeIndex nodes = new NodeIndex();
  private final StaticConstants constants = new StaticConstants();
  private final ContainerReader containers = new ContainerReader(this);

  /** The parts of nodes that still hold live objects. */
  private final Deque<@Nullable Object[]> pending = new ArrayDeque<>();

  /** The classes met so far whose objects are simply copied field by field. */
  private final IdentityHashMap<Class<?>, Layout> ordinary = new IdentityHashMap<>();

  /** Null unless the capture is for a save. */
  private final @Nullable LoadForecast forecast;

  private int nodeCount;
  private int objectCount;

  Walker(Boundary boundary, boolean forSave) {
    this.boundary = boundary;
    this.forecast = forSave ? new LoadForecast() : null;
  }

  Node.Instance walk(Object plugin, Layout kept) {
    constants.meet(plugin.getClass());
    Node.Instance root = new Node.Instance(nextId(), kept.shape, fieldsOf(plugin, kept), null);
    nodes.put(plugin, root);
    while (!pending.isEmpty()) {
      @Nullable Object[] parts = pending.remove();
      for (int i = 0; i < parts.length; i++) {
        Object part = parts[i];
        if (part != null && !JdkValues.isImmutable(part) && !(part instanceof Node)) {
          parts[i] = nodeOf(part);
        }
      }
    }
    if (forecast != null) {
      forecast.check();
    }
    return root;
  }

  int nodeCount() {
    return nodeCount;
  }

  /** The number of objects that a restore makes anew. */
  int objectCount() {
    return objectCount;
  }

  int nextId() {
    return nodeCount++;
  }

  /** Takes an array of live objects, and will replace each by its node. */
  @Nullable Object[] follow(@Nullable Object[] parts) {
    pending.add(parts);
    return parts;
  }

  private Node nodeOf(Object value) {
    Node node = nodes.get(value);
    if (node == null) {
      try {
        node = describe(value);
      } catch (Throwable thrown) {
        node = lost(Loss.thrown("reading a " + value.getClass().getTypeName(), thrown));
      }
      nodes.put(value, node);
      if (forecast != null) {
        forecast.meet(node);
      }
    }
    return node;
  }

  private Node describe(Object value) throws IOException, ReflectiveOperationException {
    Class<?> type = value.getClass();
    Layout layout = ordinary.get(type);
    if (layout != null) {
      Node token = token(value);
      return token != null ? token : instance(value, layout, null);
    }
    if (value instanceof Enum<?> constant) {
      constants.meet(constant.getDeclaringClass());
      return new Node.Constant(nextId(), constant.getDeclaringClass().getName(), constant.name());
    }
    if (value instanceof Object[] array) {
      Object[] parts = Arrays.copyOf(array, array.length, Object[].class);
      return copied(new Node.Elements(nextId(), type.getComponentType().getName(), follow(parts)));
    }
    boolean isJdk = JdkValues.isJdk(type);
    Node known = isJdk ? describeJdkData(value) : null;
    if (known != null) {
      return known;
    }
    Node token = token(value);
    if (token != null) {
      return token;
    }
    if (type.isHidden()) {
      return constantOrLost(value, "a lambda");
    }
    if (value instanceof Thread) {
      return lost(Loss.uncarried("a thread"));
    }
    return isJdk && type != Object.class ? describeJdkObject(value) : describeByFields(value);
  }

  private @Nullable Node describeJdkData(Object value) throws IOException {
    if (value instanceof Class<?> type) {
      return new Node.TypeLiteral(nextId(), type.getName());
    }
    if (value instanceof Buffer buffer && buffer.isDirect()) {
      return new Node.Shared(nextId(), value); // Native code may know its address.
    }
    Object copy = JdkValues.copy(value);
    Node node = copy != null ? new Node.Copy(nextId(), copy) : readContainer(value);
    return node == null ? null : copied(node);
  }

  /** Under its monitor, which is how a plugin's own thread is most likely to guard a collection. */
  private @Nullable Node readContainer(Object value) throws IOException {
    if (!(value instanceof Collection || value instanceof Map)) {
      return containers.read(value);
    }
    synchronized (value) {
      return containers.read(value);
    }
  }

  private Node describeJdkObject(Object value) throws IOException, IllegalAccessException {
    Class<?> type = value.getClass();
    if (value instanceof Serializable) {
      byte[] bytes = SerialForm.write(value);
      if (bytes != null) {
        return copied(new Node.Serial(nextId(), bytes));
      }
    } else if (value instanceof RandomGenerator) {
      try {
        return copied(generator(value, type));
      } catch (ReflectiveOperationException denied) {
        return new Node.Shared(nextId(), value); // It still continues its sequence.
      }
    }
    return constantOrLost(value, "a " + type.getName());
  }

  private Node describeByFields(Object value) throws IOException, ReflectiveOperationException {
    Class<?> type = value.getClass();
    if (boundary.isPermanent(type)) {
      String name =
          forecast != null && value instanceof Handle handle ? boundary.nameOf(handle) : null;
      if (name != null) {
        return new Node.Named(nextId(), name);
      }
      if (value instanceof Handle || value instanceof ConfigMergeable || value instanceof Logger) {
        return new Node.Shared(nextId(), value);
      }
      if (type.getProtectionDomain() == KERNEL) {
        return lost(Loss.uncarried("the engine's " + type.getSimpleName()));
      }
    }
    if (value instanceof Proxy) {
      return constantOrLost(value, "a proxy");
    }
    Layout layout = Layout.of(type);
    constants.meet(type);
    boolean mayBeConstant = layout.isFrozen && !layout.isRecord;
    Node constant = mayBeConstant ? constant(value) : null;
    if (constant != null) {
      return constant;
    }
    Node inherited = null;
    Class<?> base = layout.jdkBase;
    if (base != null) {
      inherited =
          base == Random.class ? generator(value, base) : containers.readInherited(value, base);
      if (inherited == null) {
        return constantOrLost(value, "a subclass of " + base.getName());
      }
    } else if (!mayBeConstant) {
      ordinary.put(type, layout);
    }
    return instance(value, layout, inherited);
  }

  private Node instance(Object value, Layout layout, @Nullable Node inherited) {
    return copied(new Node.Instance(nextId(), layout.shape, fieldsOf(value, layout), inherited));
  }

  private @Nullable Node token(Object value) {
    Object token = boundary.export(value);
    if (token == null) {
      return null;
    }
    Class<?>[] interfaces = value.getClass().getInterfaces();
    Class<?> type = interfaces.length > 0 ? interfaces[0] : value.getClass();
    return new Node.Token(nextId(), type.getName(), token);
  }

  private @Nullable Object[] fieldsOf(Object owner, Layout layout) {
    if (forecast != null) {
      forecast.meet(layout);
    }
    @Nullable Object[] parts = new Object[layout.readers.length];
    for (int i = 0; i < parts.length; i++) {
      try {
        parts[i] = layout.readers[i].get(owner);
      } catch (Throwable thrown) { // Reading a static field can initialise its class.
        parts[i] = lost(Loss.thrown("reading it", thrown));
      }
    }
    return layout.holdsReferences ? follow(parts) : parts;
  }

  private Node generator(Object value, Class<?> type) throws ReflectiveOperationException {
    List<Object> state = Generators.read(value, type);
    return new Node.Generator(nextId(), type.getName(), state);
  }

  private @Nullable Node constant(Object value) throws IllegalAccessException {
    Field holder = constants.holderOf(value);
    return holder == null
        ? null
        : new Node.StaticField(nextId(), holder.getDeclaringClass().getName(), holder.getName());
  }

  private Node constantOrLost(Object value, String what) throws IllegalAccessException {
    Node constant = constant(value);
    return constant != null ? constant : lost(Loss.uncarried(what));
  }

  private Node copied(Node node) {
    objectCount++;
    return node;
  }

  private Node lost(Loss loss) {
    if (forecast != null && loss.isOfMemory()) {
      throw new OutOfMemoryError(loss.detail()); // A save with holes would displace a whole one.
    }
    return new Node.Lost(nextId(), loss);
  }
}
