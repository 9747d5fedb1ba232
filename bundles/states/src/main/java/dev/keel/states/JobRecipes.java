package dev.keel.states;

import dev.keel.api.states.Job;
import java.lang.invoke.SerializedLambda;
import java.lang.reflect.Method;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Puts a job into a form that a swap carries. An object of a named class is one already. A lambda
 * is taken apart into the name of its body and the values that it has captured, with the methods
 * that the compiler generates for a serializable one, and put together again by the new version's
 * class.
 */
final class JobRecipes {
  private static final Logger LOG = LoggerFactory.getLogger(JobRecipes.class);

  private JobRecipes() {}

  static @Nullable Object of(Job<?> job) {
    if (!job.getClass().isHidden()) {
      return job;
    }
    try {
      Method replace = job.getClass().getDeclaredMethod("writeReplace");
      replace.setAccessible(true);
      SerializedLambda form = (SerializedLambda) replace.invoke(job);
      Object[] captured = new Object[form.getCapturedArgCount()];
      Arrays.setAll(captured, form::getCapturedArg);
      String home = form.getCapturingClass().replace('/', '.');
      String[] names = {
        form.getFunctionalInterfaceClass(),
        form.getFunctionalInterfaceMethodName(),
        form.getFunctionalInterfaceMethodSignature(),
        form.getImplClass(),
        form.getImplMethodName(),
        form.getImplMethodSignature(),
        form.getInstantiatedMethodType()
      };
      return new Object[] {
        Class.forName(home, false, job.getClass().getClassLoader()),
        form.getImplMethodKind(),
        names,
        captured
      };
    } catch (ReflectiveOperationException | RuntimeException e) {
      LOG.debug("A job cannot be taken apart, so it will not outlast a swap", e);
      return null;
    }
  }

  /** The job, or null if this version of the game does not have its code. */
  static @Nullable Job<?> revive(@Nullable Object recipe) {
    if (recipe instanceof Job<?> job) {
      return job;
    }
    if (!(recipe instanceof Object[] parts)) {
      return null;
    }
    try {
      Class<?> home = (Class<?>) parts[0];
      String[] names = (String[]) parts[2];
      SerializedLambda form =
          new SerializedLambda(
              home,
              names[0],
              names[1],
              names[2],
              (Integer) parts[1],
              names[3],
              names[4],
              names[5],
              names[6],
              (Object[]) parts[3]);
      Method assemble = home.getDeclaredMethod("$deserializeLambda$", SerializedLambda.class);
      assemble.setAccessible(true);
      return (Job<?>) assemble.invoke(null, form);
    } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
      LOG.debug("A job cannot be put together again", e);
      return null;
    }
  }
}
