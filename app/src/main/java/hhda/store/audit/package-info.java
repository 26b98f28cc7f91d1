@NullMarked
package hhda.store.audit;

import org.jspecify.annotations.NullMarked;
