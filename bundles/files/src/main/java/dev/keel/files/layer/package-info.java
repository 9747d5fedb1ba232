/** What can be mounted: folders and zip files, each as a tree of names. Depends on the API only. */
@NullMarked
package dev.keel.files.layer;

import org.jspecify.annotations.NullMarked;
