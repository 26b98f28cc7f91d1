@NullMarked
package hhda.store.disk;

import org.jspecify.annotations.NullMarked;
