package dev.keel.api.text;

/** How glyphs become pixels. It never changes a layout. */
public enum Rendering {
  /**
   * Made for their size in pixels and fitted to the pixel grid: the sharpest, for text at rest.
   * Text that is turned or stretched is {@link #BUCKETED}.
   */
  CRISP,
  /** Made in four sizes to each doubling and scaled down, so that they move and zoom smoothly. */
  BUCKETED,
  /** One signed distance field for every size, which stays sharp however far it is enlarged. */
  DISTANCE_FIELD
}
