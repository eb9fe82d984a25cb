package platen.hal.board;

/** The parts that differ between the kinds of mechanism. */
public sealed interface MechanismSpec permits ThermalSpec, ImpactSpec {}
