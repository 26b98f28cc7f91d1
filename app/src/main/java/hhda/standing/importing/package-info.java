/** Importing any table of standing data from a sheet. Start from {@link hhda.standing.importing.TableImporter}. */
@NullMarked
package hhda.standing.importing;

import org.jspecify.annotations.NullMarked;
