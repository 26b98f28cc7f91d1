/** The window. It shows and asks; every rule lives beneath it. */
@NullMarked
package hhda.ui;

import org.jspecify.annotations.NullMarked;
