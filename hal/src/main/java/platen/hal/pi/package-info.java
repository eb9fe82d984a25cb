/**
 * The Raspberry Pi back end: start-up checks, pins and buses through Pi4J, and real-time threads.
 */
@NullMarked
package platen.hal.pi;

import org.jspecify.annotations.NullMarked;
