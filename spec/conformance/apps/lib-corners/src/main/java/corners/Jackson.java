package corners;

import org.springframework.validation.FieldError;
import java.io.StringWriter;
import com.fasterxml.jackson.annotation.*;
import com.fasterxml.jackson.core.*;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.*;
import com.fasterxml.jackson.databind.annotation.*;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.std.*;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import com.fasterxml.jackson.datatype.jsr310.ser.LocalDateSerializer;
import com.fasterxml.jackson.datatype.jsr310.deser.LocalDateDeserializer;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.*;
import java.util.*;

public class Jackson extends Lines {
    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
    @JsonSubTypes({@JsonSubTypes.Type(value = Cat.class, name = "cat"), @JsonSubTypes.Type(Dog.class)})
    public abstract static class Animal { public String name = "Rex"; }
    public static class Cat extends Animal { public int lives = 9; }
    @JsonTypeName("dog")
    public static class Dog extends Animal { }

    public static class Parent { public String name = "p"; @JsonManagedReference public List<Child> children = new ArrayList<>(); }
    public static class Child { public int id; @JsonBackReference public Parent parent; }
    public static class Loop { public List<Object> next = new ArrayList<>(); }
    public static class Place { public String city = "Oslo"; public double height = 3; }
    public static class Person {
        public long id = 7;
        @JsonUnwrapped(prefix = "home_") public Place home = new Place();
        @JsonIgnoreProperties("height") public Place work = new Place();
        @JsonRawValue public String raw = "[1]";
        @JsonFormat(shape = JsonFormat.Shape.STRING) public BigDecimal price = new BigDecimal("1.50");
        private final Map<String, Object> rest = new TreeMap<>();
        @JsonAnyGetter public Map<String, Object> getRest() { return rest; }
        @JsonAnySetter public void put(String name, Object value) { rest.put(name, value); }
        @JsonGetter("shout") public String loud() { return "HI"; }
    }
    public static class Raw { public Map map; public List list; }
    public interface Brief { }
    public interface Full extends Brief { }
    public static class Viewed { @JsonView(Brief.class) public int a; @JsonView(Full.class) public int b; public int c; }
    public record Point(@JsonProperty("ex") int x, @JsonProperty("why") double y) { }
    @JsonFormat(shape = JsonFormat.Shape.OBJECT)
    public enum Code { OK(0); private final int code; Code(int code) { this.code = code; } public int getCode() { return code; } }
    @JsonInclude(JsonInclude.Include.NON_DEFAULT)
    public static class Defaults { public int a = 1; public int b; public String c = "x"; }
    @JsonRootName("box")
    @JsonAutoDetect(fieldVisibility = JsonAutoDetect.Visibility.ANY)
    public static class Hidden { private int secret = 1; private double[] sizes = {1, 2.5}; private List<Long> ids = Arrays.asList(1L); char mark = 'x'; float f = 0.1f; }
    public static class Times {
        public ZonedDateTime zoned = ZonedDateTime.of(2024, 3, 5, 14, 7, 0, 0, ZoneId.of("Asia/Shanghai"));
        public Duration wait = Duration.ofMillis(1500);
        public YearMonth month = YearMonth.of(2024, 3);
        public Instant at = Instant.ofEpochSecond(5);
        public java.sql.Date day = java.sql.Date.valueOf("2024-03-05");
        public java.sql.Timestamp stamp = new java.sql.Timestamp(1500);
        @JsonFormat(pattern = "MM/dd") public List<Date> days = Arrays.asList(new Date(0));
        @JsonFormat(pattern = "yyyy.MM.dd") @JsonSerialize(using = LocalDateSerializer.class) @JsonDeserialize(using = LocalDateDeserializer.class)
        public LocalDate born = LocalDate.of(2000, 1, 2);
    }
    public static class Secret {
        private String password = "x";
        @JsonIgnore public String getPassword() { return password; }
        @JsonProperty public void setPassword(String password) { this.password = password; }
        public int getLength() { return password.length(); }
    }
    public static class PlaceWriter extends StdSerializer<Place> {
        public PlaceWriter() { super(Place.class); }
        @Override public void serialize(Place place, JsonGenerator out, SerializerProvider provider) throws IOException {
            out.writeStartObject();
            out.writeNumberField("h", place.height);
            out.writeArrayFieldStart("names");
            out.writeString(place.city);
            out.writeNumber(2);
            out.writeEndArray();
            out.writeObjectField("none", null);
            out.writeEndObject();
        }
    }
    public static class PlaceReader extends JsonDeserializer<Place> {
        @Override public Place deserialize(JsonParser parser, DeserializationContext context) throws IOException {
            JsonNode node = parser.getCodec().readTree(parser);
            Place place = new Place();
            place.city = node.get("names").get(0).asText();
            return place;
        }
    }
    abstract static class PlaceMixIn { @JsonProperty("town") String city; @JsonIgnore double height; }

    static ObjectMapper mapper() { return new ObjectMapper(); }

    static String json(Object value) throws IOException { return mapper().writeValueAsString(value); }

    static String again(ObjectMapper mapper, String text, Class<?> type) throws IOException { return mapper.writeValueAsString(mapper.readValue(text, type)); }

    @Override
    protected void run() throws Exception {
        show(() -> all(json(new Cat()), json(new Animal[] {new Dog()}), mapper().readValue("{\"lives\":1,\"kind\":\"cat\"}", Animal.class).getClass().getSimpleName()));
        show(() -> { try { return mapper().readValue("{\"kind\":\"java.io.File\"}", Animal.class); } catch (JsonMappingException e) { return "refused"; } });
        show(() -> { Parent p = mapper().readValue("{\"children\":[{\"id\":1}]}", Parent.class); return all(json(p), p.children.get(0).parent == p); });
        show(() -> { Loop loop = new Loop(); loop.next.add(loop); return json(loop); });
        show(() -> all(json(new Person()), again(mapper(), "{\"id\":\"9\",\"zed\":[1.0],\"price\":\"2\"}", Person.class), mapper().readValue("{\"home_city\":\"Rome\"}", Person.class).home.city));
        show(() -> all(mapper().writerWithView(Brief.class).writeValueAsString(new Viewed()), mapper().disable(MapperFeature.DEFAULT_VIEW_INCLUSION).writerWithView(Full.class).writeValueAsString(new Viewed())));
        show(() -> all(json(new Point(1, 2)), mapper().readValue("{\"why\":3}", Point.class), json(Code.OK), json(new Defaults()), again(mapper(), "{\"a\":0,\"b\":2}", Defaults.class)));
        show(() -> all(json(new Hidden()), mapper().enable(SerializationFeature.WRAP_ROOT_VALUE).registerModule(new SimpleModule().addSerializer(Long.class, ToStringSerializer.instance)).writeValueAsString(new Hidden())));
        show(() -> mapper().registerModule(new JavaTimeModule()).writeValueAsString(new Times()));
        show(() -> mapper().registerModule(new JavaTimeModule()).disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS).writeValueAsString(new Times()));
        show(() -> { Times t = mapper().findAndRegisterModules().readValue("{\"zoned\":\"2024-03-05T14:07:00+08:00\",\"wait\":\"PT2M\",\"at\":7,\"day\":\"2024-03-06\",\"born\":\"2001.02.03\",\"days\":[\"02/03\"]}", Times.class); return all(t.zoned, t.wait, t.at, t.day, t.born, t.days); });
        show(() -> again(mapper(), "{\"password\":\"abc\",\"length\":1}", Secret.class));
        show(() -> again(mapper().registerModule(new SimpleModule().addSerializer(new PlaceWriter()).addDeserializer(Place.class, new PlaceReader())), "[{\"names\":[\"Rome\"]}]", Place[].class));
        show(() -> all(mapper().addMixIn(Place.class, PlaceMixIn.class).writeValueAsString(new Place()), mapper().setPropertyNamingStrategy(PropertyNamingStrategies.UPPER_CAMEL_CASE).writeValueAsString(new Place())));
        show(() -> json(Arrays.asList(new UUID(1, 2), Locale.CHINA, new byte[] {1}, new StringBuilder("b"), 1e21, 100f, new BigDecimal("1E+3"), Collections.singletonMap(DayOfWeek.MONDAY, 1), Collections.singletonMap(1, null), Optional.empty().isPresent())));
        show(() -> mapper().convertValue(Collections.singletonMap("price", new BigDecimal("1.50")), Map.class));
        show(() -> mapper().convertValue("x", Integer.class));
        show(() -> all(mapper().readValue("{\"1\":[\"2\"]}", new TypeReference<TreeMap<Long, Set<Integer>>>() { }), mapper().readValue("\"7\"", int.class), mapper().readValue("null", Place.class), mapper().readValue("1e2", Object.class), mapper().readValue("-0", Object.class)));
        show(() -> mapper().readValue("", Place.class));
        show(() -> mapper().readValue("[01]", List.class));
        show(() -> mapper().readValue("[1] // one", List.class));
        show(() -> mapper().enable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES).readValue("{\"height\":null}", Place.class));
        show(() -> { JsonNode n = mapper().readTree("{\"a\":[{\"b\":1},{\"b\":\"2x\"}],\"c\":12345678901,\"d\":{}}"); return all(n.findValues("b"), n.at("/a/1/b").asInt(5), n.get("c").isLong(), n.get("c").asInt(), n.path("x").asText("none"), n.equals(n.deepCopy()), n.toPrettyString()); });
        show(() -> mapper().setSerializationInclusion(JsonInclude.Include.NON_NULL).writeValueAsString(Collections.singletonMap("a", null)));
        show(() -> { StringWriter out = new StringWriter(); try (JsonGenerator g = mapper().getFactory().createGenerator(out)) { g.useDefaultPrettyPrinter(); g.writeStartObject(); g.writeObjectField("a", 1); g.writeArrayFieldStart("b"); } return out; });
        show(() -> { JsonParser p = new JsonFactory().createParser("{\"a\":[1,{}],\"b\":2.50}"); String text = ""; while (p.nextToken() != null) { text += p.currentToken() + p.getText() + " "; if (p.hasToken(JsonToken.START_ARRAY)) p.skipChildren(); } return text; });
        show(() -> mapper().readerFor(Place.class).without(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES).<Place>readValue("{\"x\":1}").city);
        show(() -> mapper().findAndRegisterModules().enable(SerializationFeature.WRITE_DATE_KEYS_AS_TIMESTAMPS).disable(SerializationFeature.WRITE_DATE_TIMESTAMPS_AS_NANOSECONDS).writeValueAsString(Collections.singletonMap(new Date(1), Instant.ofEpochMilli(1500))));
        show(() -> { Raw raw = mapper().readValue("{\"map\":{\"a\":[1.0]},\"list\":[{}]}", Raw.class); return all(raw.map.get("a").getClass(), raw.list.get(0).getClass()); });
        show(() -> json(new FieldError("user", "name", "is empty")));
    }
}
