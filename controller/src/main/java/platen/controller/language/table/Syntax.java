package platen.controller.language.table;

/**
 * How a manual would list a command.
 *
 * @param group the manual's heading over it
 * @param code its fixed bytes, such as {@code ESC $}
 * @param parameters what follows them, such as {@code nL nH}
 */
public record Syntax(String group, String code, String parameters, String name) {}
