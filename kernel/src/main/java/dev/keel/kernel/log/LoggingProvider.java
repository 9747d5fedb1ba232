package dev.keel.kernel.log;

import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import org.slf4j.ILoggerFactory;
import org.slf4j.IMarkerFactory;
import org.slf4j.helpers.BasicMarkerFactory;
import org.slf4j.helpers.NOPMDCAdapter;
import org.slf4j.spi.MDCAdapter;
import org.slf4j.spi.SLF4JServiceProvider;

/** Binds SLF4J to the {@link LogRouter}. */
public final class LoggingProvider implements SLF4JServiceProvider {
  private static final StackWalker STACK =
      StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE);
  private static final Map<ClassLoader, String> ORIGINS =
      Collections.synchronizedMap(new WeakHashMap<>());

  private final IMarkerFactory markers = new BasicMarkerFactory();
  private final MDCAdapter context = new NOPMDCAdapter();

  /** Makes {@code origin} the origin of the loggers that this loader's classes ask for. */
  public static void name(ClassLoader loader, String origin) {
    ORIGINS.put(loader, origin);
  }

  @Override
  public ILoggerFactory getLoggerFactory() {
    // Not cached by name: two bundles may use one name, and each is its own origin.
    return name -> new RoutedLogger(name, callingBundle());
  }

  @Override
  public IMarkerFactory getMarkerFactory() {
    return markers;
  }

  @Override
  public MDCAdapter getMDCAdapter() {
    return context;
  }

  @Override
  public String getRequestedApiVersion() {
    return "2.0.99";
  }

  @Override
  public void initialize() {}

  private static String callingBundle() {
    Class<?> caller =
        STACK.walk(
            frames ->
                frames
                    .<Class<?>>map(StackWalker.StackFrame::getDeclaringClass)
                    .filter(type -> !isPlumbing(type))
                    .findFirst()
                    .orElse(LoggingProvider.class));
    return ORIGINS.getOrDefault(caller.getClassLoader(), "kernel");
  }

  private static boolean isPlumbing(Class<?> type) {
    return type == LoggingProvider.class
        || type.getName().startsWith("org.slf4j.")
        || type.getName().startsWith("java.");
  }
}
