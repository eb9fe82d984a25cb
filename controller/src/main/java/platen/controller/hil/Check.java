package platen.controller.hil;

import java.util.List;
import java.util.function.Supplier;

/**
 * One step of the bring-up.
 *
 * @param needs the checks that must have passed for this one to be safe
 * @param body returns what it found, or throws a {@link Verdict}
 */
record Check(String name, List<String> needs, Supplier<String> body) {}
