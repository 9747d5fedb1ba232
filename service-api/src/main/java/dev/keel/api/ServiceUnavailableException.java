package dev.keel.api;

/** Thrown by a call through a service reference while no bundle provides the service. */
public final class ServiceUnavailableException extends IllegalStateException {
  private static final long serialVersionUID = 1;

  /** Creates it for the interface with this name. */
  public ServiceUnavailableException(String service) {
    super("no bundle provides " + service);
  }
}
