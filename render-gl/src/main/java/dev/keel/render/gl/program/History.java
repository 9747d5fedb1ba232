package dev.keel.render.gl.program;

import dev.keel.api.shader.Shader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The versions of each material's shaders that may stand in for a broken one: the last that linked,
 * and those that were drawn with since while another renderer was current.
 *
 * <p>It lies in a map of permanent types, which is retained through every swap of this bundle.
 */
public final class History {
  static final int MOST_NAMES = 1024;
  static final int MOST_VERSIONS = 8;

  /** By name, and each list from the oldest version to the newest. */
  private final Map<String, List<List<Shader>>> versions;

  /** Works on a map that keeps its order of insertion. */
  public History(Map<String, List<List<Shader>>> versions) {
    this.versions = versions;
  }

  /** Notes a version that has not been compiled. */
  void seen(Stages stages) {
    List<List<Shader>> known = touch(stages);
    if (known.indexOf(stages.toList()) != 0) {
      known.remove(stages.toList());
    }
    known.add(stages.toList());
    if (known.size() > MOST_VERSIONS) {
      // The first may be the only one that is known to be good.
      known.remove(1);
    }
  }

  /** Notes a version that links, which makes all before it needless. */
  void proven(Stages stages) {
    List<List<Shader>> known = touch(stages);
    known.clear();
    known.add(stages.toList());
  }

  /** Forgets a version that does not link. */
  void broken(Stages stages) {
    touch(stages).removeIf(stages.toList()::equals);
  }

  /** The newest version of the same name that may be good, or null. */
  @Nullable Stages newest(Stages stages) {
    List<List<Shader>> known = touch(stages);
    return known.isEmpty() ? null : Stages.of(known.get(known.size() - 1));
  }

  private List<List<Shader>> touch(Stages stages) {
    List<List<Shader>> known = versions.remove(stages.name());
    if (versions.size() >= MOST_NAMES) {
      versions.remove(versions.keySet().iterator().next());
    }
    known = known == null ? new ArrayList<>() : known;
    versions.put(stages.name(), known);
    return known;
  }
}
