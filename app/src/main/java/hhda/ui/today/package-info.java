/** The Today screen: what needs attention, and how complete recent data is. */
@NullMarked
package hhda.ui.today;

import org.jspecify.annotations.NullMarked;
