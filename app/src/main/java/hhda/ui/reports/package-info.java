/** The Reports screen: choose a report, filter it, see it, and export or print it. */
@NullMarked
package hhda.ui.reports;

import org.jspecify.annotations.NullMarked;
