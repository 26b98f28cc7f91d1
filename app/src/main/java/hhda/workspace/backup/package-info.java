/** Backs a workspace up, restores it, and upgrades its format. Start from {@link hhda.workspace.backup.BackupFiles}. */
@NullMarked
package hhda.workspace.backup;

import org.jspecify.annotations.NullMarked;
