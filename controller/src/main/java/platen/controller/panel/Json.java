package platen.controller.panel;

import static platen.hal.config.Spelling.nameOf;

import com.google.gson.FieldNamingPolicy;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializer;
import com.google.gson.Strictness;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import platen.controller.panel.console.Refusal;
import platen.hal.config.Spelling;

/** The API's spelling: fields in snake case, and constants in lower case with hyphens. */
final class Json {
  private static final Gson GSON =
      new GsonBuilder()
          .setFieldNamingPolicy(FieldNamingPolicy.LOWER_CASE_WITH_UNDERSCORES)
          .registerTypeHierarchyAdapter(
              Enum.class,
              (JsonSerializer<Enum<?>>) (value, type, context) -> new JsonPrimitive(nameOf(value)))
          .setStrictness(Strictness.STRICT)
          .serializeNulls()
          .setPrettyPrinting()
          .create();

  private Json() {}

  static String text(Object view) {
    return GSON.toJson(view) + "\n";
  }

  /** Returns a view with one more field. */
  static JsonObject with(Object view, String name, Object value) {
    JsonObject object = GSON.toJsonTree(view).getAsJsonObject();
    object.add(name, GSON.toJsonTree(value));
    return object;
  }

  /** Reads an object of numbers, or nothing. A misspelt name is refused, never passed over. */
  static Map<String, Double> numbers(String text, List<String> names) {
    Map<String, Double> numbers = new HashMap<>();
    for (Map.Entry<String, JsonElement> field : object(text).entrySet()) {
      String name = field.getKey();
      if (!names.contains(name)) {
        throw bad(name + " is no field. " + Spelling.remedy(name, names));
      }
      if (!(field.getValue() instanceof JsonPrimitive value && value.isNumber())) {
        throw bad(name + " must be a number.");
      }
      numbers.put(name, value.getAsDouble());
    }
    return numbers;
  }

  private static JsonObject object(String text) {
    try {
      return text.isBlank() ? new JsonObject() : GSON.fromJson(text, JsonObject.class);
    } catch (JsonParseException e) {
      throw bad("The body is no JSON object.");
    }
  }

  private static Refusal bad(String why) {
    return new Refusal(Refusal.Reason.BAD_REQUEST, why);
  }
}
