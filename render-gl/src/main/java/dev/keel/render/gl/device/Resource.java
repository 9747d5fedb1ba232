package dev.keel.render.gl.device;

import dev.keel.api.render.ResourceType;
import java.util.List;

/** Something on the device that {@link Resources} accounts for. */
public interface Resource {
  ResourceType type();

  /** Its name in OpenGL: for a target, that of its texture. */
  int name();

  /** The resources that are released with it. */
  default List<Resource> parts() {
    return List.of();
  }

  /** The memory that it takes, which must stay the same while it is accounted for. */
  long bytes();

  /** Frees it now. Only {@link Resources} calls this. */
  void delete();
}
