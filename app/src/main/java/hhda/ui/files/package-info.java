/** The Files screen. Start from {@link hhda.ui.files.FilesScreen}. */
@NullMarked
package hhda.ui.files;

import org.jspecify.annotations.NullMarked;
