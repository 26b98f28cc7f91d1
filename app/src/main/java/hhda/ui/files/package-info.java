/** The Files screen: the four areas, the sources of instruction files, and each file's story. */
@NullMarked
package hhda.ui.files;

import org.jspecify.annotations.NullMarked;
