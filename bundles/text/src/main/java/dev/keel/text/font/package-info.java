/** Reads font files, opens their faces and resolves styles. Depends on FreeType and HarfBuzz. */
@NullMarked
package dev.keel.text.font;

import org.jspecify.annotations.NullMarked;
