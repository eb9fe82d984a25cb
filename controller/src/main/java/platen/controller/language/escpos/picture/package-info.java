/** Reading, keeping and joining the pictures that a till sends. */
@NullMarked
package platen.controller.language.escpos.picture;

import org.jspecify.annotations.NullMarked;
