package corners;

import com.google.gson.*;
import com.google.gson.annotations.*;
import com.google.gson.reflect.TypeToken;
import java.lang.reflect.Type;
import java.time.LocalDate;
import java.util.*;

public class Gsons extends Lines {
    enum Size { @SerializedName("s") SMALL, LARGE }
    static class Box<T> { @Expose T content; String ownerName = "me"; Size size = Size.SMALL; Date when = new Date(0); long[] ids = {1}; Set<String> tags; }
    static class Fixed { final int a; int b = 5; Fixed(int a) { this.a = a; } }
    static class Days implements JsonSerializer<LocalDate>, JsonDeserializer<LocalDate> {
        @Override public JsonElement serialize(LocalDate day, Type type, JsonSerializationContext context) { return new JsonPrimitive(day.toString()); }
        @Override public LocalDate deserialize(JsonElement json, Type type, JsonDeserializationContext context) { return LocalDate.parse(json.getAsString()); }
    }

    @Override
    protected void run() throws Exception {
        show(() -> all(new Gson().toJson(new Box<>()), new Gson().toJson(null), new Gson().toJson(new byte[] {-1}), new Gson().toJson(Collections.singletonMap(1, 2.0))));
        show(() -> new GsonBuilder().setFieldNamingPolicy(FieldNamingPolicy.LOWER_CASE_WITH_UNDERSCORES).setPrettyPrinting().create().toJson(new Box<>()));
        show(() -> new GsonBuilder().excludeFieldsWithoutExposeAnnotation().serializeNulls().create().toJson(new Box<>()));
        show(() -> { Box<Integer> b = new Gson().fromJson("{content:3,size:HUGE,when:'2024-03-05T00:00:00Z',tags:[z,a]}", new TypeToken<Box<Integer>>() { }.getType()); return all(b.content, b.size, b.when, b.tags); });
        show(() -> all(new Gson().toJson(new Gson().fromJson("{\"a\":1.0}", Fixed.class)), new Gson().fromJson("", Fixed.class), new Gson().fromJson("word", String.class)));
        show(() -> new Gson().fromJson("{\"a\":1.5}", Fixed.class));
        show(() -> new Gson().toJson(Double.NaN));
        show(() -> { Gson gson = new GsonBuilder().registerTypeAdapter(LocalDate.class, new Days()).create(); return gson.toJson(gson.fromJson("[\"2024-03-05\"]", LocalDate[].class)); });
        show(() -> { JsonObject o = new JsonObject(); JsonArray a = new JsonArray(); a.add(1); a.add("<"); o.add("a", a); o.addProperty("d", 1.0); o.add("n", null); String text = ""; for (JsonElement each : o.getAsJsonArray("a")) text += each; return all(o, new Gson().toJson(o), text, o.keySet(), new Gson().toJsonTree(new Fixed(1))); });
        show(() -> JsonParser.parseString("[1]").getAsJsonObject());
    }
}
