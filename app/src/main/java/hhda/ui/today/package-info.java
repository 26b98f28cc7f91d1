/** The Today screen. Start from {@link hhda.ui.today.TodayScreen}. */
@NullMarked
package hhda.ui.today;

import org.jspecify.annotations.NullMarked;
