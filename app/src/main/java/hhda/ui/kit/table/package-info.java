@NullMarked
package hhda.ui.kit.table;

import org.jspecify.annotations.NullMarked;
