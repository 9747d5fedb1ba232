package dev.keel.api.render;

/** What a renderer spends a device's memory on. */
public enum ResourceType {
  TEXTURE("textures"),
  /** Render targets, with their samples and depth. */
  TARGET("targets"),
  VERTEX_BUFFER("vertex buffers"),
  INDEX_BUFFER("index buffers"),
  /** Linked shaders. Their size is known only where the driver tells it. */
  PROGRAM("programs");

  private final String label;

  ResourceType(String label) {
    this.label = label;
  }

  /** Its name in the plural, for a list. */
  public String label() {
    return label;
  }
}
