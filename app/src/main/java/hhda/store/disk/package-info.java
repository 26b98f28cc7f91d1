/** File operations that survive a power cut, and zips that can be checked. Start from {@link hhda.store.disk.DiskFiles}. */
@NullMarked
package hhda.store.disk;

import org.jspecify.annotations.NullMarked;
