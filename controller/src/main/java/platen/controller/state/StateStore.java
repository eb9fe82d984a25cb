package platen.controller.state;

import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Named records that outlive a power cycle: the printer's flash memory. Each record is replaced
 * whole or not at all. Main loop only.
 *
 * <p>A name is lower-case letters, digits and hyphens. A record's first byte is by convention the
 * version of its own layout.
 */
public final class StateStore {
  private final Map<String, byte[]> records;
  private final BiConsumer<String, byte[]> writer;

  /** Makes a store that lasts as long as the process. */
  public StateStore() {
    this(Map.of(), (name, content) -> {});
  }

  StateStore(Map<String, byte[]> records, BiConsumer<String, byte[]> writer) {
    this.records = new HashMap<>(records);
    this.writer = writer;
  }

  public byte @Nullable [] load(String name) {
    return records.get(name);
  }

  /** Returns the size of each record, by name. */
  public SortedMap<String, Integer> sizes() {
    SortedMap<String, Integer> sizes = new TreeMap<>();
    records.forEach((name, content) -> sizes.put(name, content.length));
    return sizes;
  }

  /** Replaces a record. The store keeps the array, so the caller must leave it alone. */
  public void save(String name, byte[] content) {
    records.put(name, content);
    writer.accept(name, content);
  }
}
