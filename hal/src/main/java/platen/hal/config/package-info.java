/** Reads board files, and says where and how a wrong one must be mended. */
@NullMarked
package platen.hal.config;

import org.jspecify.annotations.NullMarked;
