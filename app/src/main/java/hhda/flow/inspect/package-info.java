@NullMarked
package hhda.flow.inspect;

import org.jspecify.annotations.NullMarked;
