package dev.keel.api.host;

import java.util.List;

/**
 * A published or required type at one moment.
 *
 * @param type the full name of the interface or class
 * @param providers the bundle behind each publication, the current one first
 * @param consumers the bundles that require, use or track it
 */
public record ServiceInfo(String type, List<String> providers, List<String> consumers) {
  public ServiceInfo {
    providers = List.copyOf(providers);
    consumers = List.copyOf(consumers);
  }
}
