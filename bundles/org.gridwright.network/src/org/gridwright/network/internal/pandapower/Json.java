package org.gridwright.network.internal.pandapower;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.MalformedJsonException;
import java.io.EOFException;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the JSON of one file into maps, lists, doubles, strings and booleans. pandapower nests
 * further JSON in strings, and all of it shares one budget.
 */
final class Json {
  static final int MOST_NESTING = 32;
  static final int MOST_MILLIONS = 5;

  private static final Pattern PLACE = Pattern.compile("line \\d+ column \\d+");

  private int values;

  /** Takes the text, and what to call it in a message. */
  Object parse(String text, String what) throws IOException {
    JsonReader in = new JsonReader(new StringReader(text));
    // Python writes NaN and Infinity bare.
    in.setStrictness(Strictness.LENIENT);
    try {
      Object value = value(in, 0);
      if (in.peek() != JsonToken.END_DOCUMENT) {
        throw new MalformedJsonException("More follows");
      }
      return value;
    } catch (EOFException e) {
      throw new IOException(what + " ends in the middle of its JSON.", e);
    } catch (MalformedJsonException e) {
      Matcher place = PLACE.matcher(in.toString());
      throw new IOException(
          what + " is not valid JSON" + (place.find() ? " at " + place.group() : "") + ".", e);
    }
  }

  /** Returns what pandapower has wrapped with the name of its class, which is never looked up. */
  static Object unwrap(Object value) {
    return value instanceof Map<?, ?> map && map.containsKey("_object")
        ? map.get("_object")
        : value;
  }

  /** Returns the entries of an object, wrapped or not and in a string or not; else none. */
  Map<?, ?> object(Object value, String what) throws IOException {
    Object content = unwrap(value) instanceof String text ? parse(text, what) : unwrap(value);
    return content instanceof Map<?, ?> map ? map : Map.of();
  }

  private Object value(JsonReader in, int depth) throws IOException {
    if (depth > MOST_NESTING) {
      throw new IOException("JSON may be nested " + MOST_NESTING + " deep at most.");
    } else if (++values > MOST_MILLIONS * 1_000_000) {
      throw new IOException("A network may have " + MOST_MILLIONS + " million values at most.");
    }
    switch (in.peek()) {
      case BEGIN_OBJECT:
        Map<String, Object> map = new LinkedHashMap<>();
        for (in.beginObject(); in.hasNext(); ) {
          map.put(in.nextName(), value(in, depth + 1));
        }
        in.endObject();
        return map;
      case BEGIN_ARRAY:
        List<Object> list = new ArrayList<>();
        for (in.beginArray(); in.hasNext(); ) {
          list.add(value(in, depth + 1));
        }
        in.endArray();
        return list;
      case NUMBER:
        return in.nextDouble();
      case BOOLEAN:
        return in.nextBoolean();
      case STRING:
        return in.nextString();
      case NULL:
        in.nextNull();
        return null;
      default:
        throw new MalformedJsonException("A value is missing");
    }
  }
}
