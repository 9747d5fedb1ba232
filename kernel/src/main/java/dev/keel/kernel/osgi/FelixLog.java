package dev.keel.kernel.osgi;

import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.ServiceReference;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Sends Felix's own messages to the journal instead of standard output. */
final class FelixLog extends org.apache.felix.framework.Logger {
  private static final Logger LOG = LoggerFactory.getLogger("org.apache.felix");

  @Override
  protected void doLog(int level, String message, @Nullable Throwable thrown) {
    if (level <= LOG_WARNING) {
      LOG.warn("{}", message, thrown);
    } else {
      LOG.debug("{}", message, thrown);
    }
  }

  @Override
  @SuppressWarnings("rawtypes") // As Felix declares it.
  protected void doLog(
      @Nullable Bundle bundle,
      @Nullable ServiceReference service,
      int level,
      String message,
      @Nullable Throwable thrown) {
    doLog(level, bundle == null ? message : bundle + ": " + message, thrown);
  }
}
