/** Reading CSV files and workbooks as people save them. Start from {@link hhda.standing.sheet.SheetReader}. */
@NullMarked
package hhda.standing.sheet;

import org.jspecify.annotations.NullMarked;
