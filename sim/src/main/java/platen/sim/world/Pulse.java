package platen.sim.world;

import platen.hal.board.Signal;

/** One time that a drawer or the buzzer was driven, and for how long it had power. */
public record Pulse(Signal signal, long start, long length) {}
