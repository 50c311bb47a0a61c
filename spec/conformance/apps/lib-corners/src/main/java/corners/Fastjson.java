package corners;

import com.alibaba.fastjson.serializer.*;
import com.alibaba.fastjson.*;
import com.alibaba.fastjson.annotation.JSONField;
import com.alibaba.fastjson.parser.Feature;
import com.alibaba.fastjson.serializer.SerializerFeature;
import java.math.BigDecimal;
import java.time.*;
import java.util.*;
import lombok.*;

public class Fastjson extends Lines {
    @Data public static class Node { private String name = "n"; private Node parent; private List<Node> children; private Map<String, Object> extra; }
    @Data public static class Mixed {
        private Date date = new Date(1650000000000L);
        private java.sql.Date day = java.sql.Date.valueOf("2024-03-05");
        private LocalDate local = LocalDate.of(2024, 3, 5);
        private LocalDateTime stamp = LocalDateTime.of(2024, 3, 5, 14, 7);
        @JSONField(format = "yyyy/MM/dd HH") private LocalDateTime hour = LocalDateTime.of(2024, 3, 5, 14, 0);
        private DayOfWeek weekday = DayOfWeek.MONDAY;
        private double whole = 2;
        private float part = 0.1f;
        private Boolean flag;
        private List<String> none;
        private char mark = 'x';
        private byte[] data = {1, 2};
        private BigDecimal big = new BigDecimal("1E+3");
        private String userName;
    }
    @Getter @AllArgsConstructor @ToString public static class Fixed { private final String a; private final int b; }

    @Override
    protected void run() throws Exception {
        show(() -> JSON.toJSONString(new Mixed()));
        show(() -> JSON.toJSONString(new Mixed(), SerializerFeature.WriteDateUseDateFormat, SerializerFeature.WriteNullListAsEmpty, SerializerFeature.WriteNullBooleanAsFalse, SerializerFeature.WriteNullNumberAsZero));
        show(() -> JSON.toJSONStringWithDateFormat(new Mixed(), "yyyy.MM.dd"));
        show(() -> { Node a = new Node(); Node b = new Node(); b.setParent(a); a.setParent(a); a.setChildren(Arrays.asList(b, b)); a.setExtra(Collections.singletonMap("a b", b)); return JSON.toJSONString(a); });
        show(() -> { Node a = new Node(); a.setChildren(Arrays.asList(new Node())); a.setExtra(new HashMap<>()); return JSON.toJSONString(Arrays.asList(a, new ArrayList<>(), new int[] {1, 2}, 1), true); });
        show(() -> JSON.toJSONString(Arrays.asList(Collections.singletonMap(1, "/\u0001\u007f\u2028🍎"), Double.NaN, 1e10, 5L, 'c', null)));
        show(() -> JSON.toJSONString(Arrays.asList("<中>(a)", 1L, Long.MAX_VALUE), SerializerFeature.BrowserCompatible));
        show(() -> { Mixed m = JSON.parseObject("{date:'2024-03-05',day:'2024/03/06',local:'2024-03-07',stamp:'2024-03-05 01:02:03',weekday:1,user_name:7,flag:'1',whole:'3',none:['a']}", Mixed.class); return all(m.getDate(), m.getDay(), m.getLocal(), m.getStamp(), m.getWeekday(), m.getUserName(), m.getFlag(), m.getWhole(), m.getNone()); });
        show(() -> JSON.parseObject("{\"b\":2,\"a\":\"x\"}", Fixed.class));
        show(() -> all(JSON.parseObject("{\"z\":1,\"a\":{\"y\":1e2,\"b\":2}}", Feature.OrderedField), JSON.parse("[1,2.0,30000000000]"), JSON.parseObject(""), JSON.parseObject((String) null), JSON.parseArray("[\"1\"]", Integer.class), JSON.isValid("{")));
        show(() -> JSON.parseObject("[1]"));
        show(() -> JSON.parseObject("{} x"));
        show(() -> { JSONObject o = JSON.parseObject("{\"n\":\"12\",\"f\":1.9,\"o\":\"{\\\"name\\\":\\\"k\\\"}\",\"l\":[{\"name\":\"a\"}],\"t\":0}"); return all(o.getLong("n"), o.getIntValue("f"), o.getBigDecimal("f"), o.getJSONObject("o").toJavaObject(Node.class).getName(), o.getJSONArray("l").toJavaList(Node.class), o.getString("l"), o.getDate("t"), o.containsKey("n"), o.keySet(), o.size(), o.isEmpty()); });
        show(() -> { JSONArray a = new JSONArray(); a.add(new Node()); a.addAll(Arrays.asList(1, 2)); a.remove(1); String text = ""; for (Object each : a) text += each instanceof Node; return all(a.toJSONString(), text, a.getJSONObject(0).getString("name"), a.contains(2), a instanceof List); });
        show(() -> { Map<String, Object> map = JSON.parseObject("{\"b\":1,\"a\":[2]}", Map.class); return all(map, JSON.toJavaObject((JSON) JSON.toJSON(new Node()), Node.class), new JSONObject(map).fluentPut("c", 1.0)); });
        show(() -> all(JSON.toJSONString(new Mixed(), new SimplePropertyPreFilter(Mixed.class, "mark", "whole")), JSON.toJSONString(Collections.singletonMap("n", new Node()), (ValueFilter) (owner, name, value) -> value == null ? "" : value)));
        show(() -> JSON.toJSONString(new Fixed("x", 1), new SerializeFilter[] {(NameFilter) (owner, name, value) -> name.toUpperCase(), (PropertyFilter) (owner, name, value) -> !name.equals("a")}));
    }
}
