package dev.keel.testkit;

import dev.keel.api.Contribution;
import dev.keel.api.PerOwner;
import dev.keel.api.ServiceUnavailableException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Lets a test call a service through its own copy of the interface. Each call looks the provider up
 * anew, so the reference outlasts swaps and keeps no version in memory.
 */
final class ServiceBridge implements InvocationHandler {
  private final Supplier<Run> run;
  private final Class<?> type;

  private ServiceBridge(Supplier<Run> run, Class<?> type) {
    this.run = run;
    this.type = type;
  }

  /** Null if nothing provides the service now. */
  static <T> @Nullable T to(Class<T> type, Supplier<Run> run) {
    ServiceBridge bridge = new ServiceBridge(run, type);
    return bridge.provider(bridge.typeInEngine()) != null
        ? type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, bridge))
        : null;
  }

  @Override
  public @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] arguments)
      throws Throwable {
    if (method.getDeclaringClass() == Object.class) {
      return method.getName().equals("equals")
          ? arguments != null && proxy == arguments[0]
          : method.invoke(type);
    }
    Class<?> inEngine = typeInEngine();
    Object provider = provider(inEngine);
    if (provider == null) {
      throw new ServiceUnavailableException(type.getName());
    }
    try {
      Method same = inEngine.getMethod(method.getName(), method.getParameterTypes());
      if (same.getReturnType() != method.getReturnType()) {
        throw new NoSuchMethodException(same.toString());
      }
      return same.invoke(provider, arguments);
    } catch (InvocationTargetException e) {
      throw e.getCause();
    } catch (NoSuchMethodException e) {
      throw new IllegalArgumentException(
          (type.getName() + "." + method.getName() + " cannot be called from a test: ")
              + "only types of the JDK and the API cross into a bundle",
          e);
    }
  }

  private @Nullable Object provider(Class<?> inEngine) {
    List<? extends Contribution<?>> all = run.get().kernel.published(inEngine);
    Object first = all.isEmpty() ? null : all.get(0).value();
    Object view =
        first instanceof PerOwner<?> views ? views.viewFor(run.get().context().owner()) : first;
    return inEngine.isInstance(view) ? view : first;
  }

  private Class<?> typeInEngine() {
    try {
      Class<?> own = run.get().kernel.findClass(type.getName());
      return own == null ? type : own;
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException(type.getName() + " cannot be loaded from its bundle", e);
    }
  }
}
