package dev.keel.api.text;

/**
 * A snapshot of the provider of {@link Text}. The totals start anew when it is swapped.
 *
 * @param atlasBytes the memory of the atlas's pages, which a renderer holds once more
 * @param atlasLimit the most that this may be
 * @param glyphs the glyph images in the atlas
 * @param faces the faces that are open
 * @param layouts the layouts in the cache
 * @param laidOut the total of texts that were shaped and laid out
 * @param rasterized the total of glyph images that were made
 * @param evicted the total of those that had to make room
 * @param dropped the total of glyphs not drawn, as one frame needed more than the atlas holds
 */
public record TextStatistics(
    long atlasBytes,
    long atlasLimit,
    int glyphs,
    int faces,
    int layouts,
    long laidOut,
    long rasterized,
    long evicted,
    long dropped) {}
