@NullMarked
package hhda.store.archive;

import org.jspecify.annotations.NullMarked;
