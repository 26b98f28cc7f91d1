/** The Standing Data screen: every table, manual entry, loss factors and settings. */
@NullMarked
package hhda.ui.standing;

import org.jspecify.annotations.NullMarked;
