/** Says which runs are owed, and by when. Start from {@link hhda.aggregation.timetable.Timetable}. */
@NullMarked
package hhda.aggregation.timetable;

import org.jspecify.annotations.NullMarked;
