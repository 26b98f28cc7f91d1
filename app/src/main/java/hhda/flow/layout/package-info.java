@NullMarked
package hhda.flow.layout;

import org.jspecify.annotations.NullMarked;
