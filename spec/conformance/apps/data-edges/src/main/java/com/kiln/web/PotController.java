package com.kiln.web;

import com.kiln.dao.PotDao;
import com.kiln.model.Pot;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Date;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javax.sql.DataSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.ResultSetExtractor;
import org.springframework.jdbc.core.simple.SimpleJdbcInsert;
import org.springframework.jdbc.support.rowset.SqlRowSet;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
public class PotController {
    @Autowired
    private PotDao pots;
    @Autowired
    private JdbcTemplate jdbc;
    @Autowired
    private DataSource dataSource;

    @ExceptionHandler
    public String failed(Exception e) {
        return e.getClass().getSimpleName();
    }

    @GetMapping("/all")
    public String all() {
        return pots.all().toString();
    }

    @GetMapping("/returns")
    public String returns() {
        return Arrays.toString(pots.labels()) + " " + pots.nameOf(1) + " " + pots.nameOf(9) + " " + pots.kinds() + " " + pots.litres();
    }

    @GetMapping("/row")
    public String row() {
        return describe(pots.row());
    }

    @GetMapping("/grouped")
    public String grouped() {
        return pots.grouped().toString();
    }

    @GetMapping("/handler")
    public String handler() {
        List<String> names = new ArrayList<>();
        pots.eachName(context -> names.add(context.getResultCount() + ":" + context.getResultObject()));
        return names.toString();
    }

    @GetMapping("/stream")
    public String stream() {
        return Arrays.asList(1, 2).stream().map(id -> pots.nameOf(id).get()).collect(Collectors.joining("+"));
    }

    @GetMapping("/quoted")
    public String quoted() {
        return pots.quoted("u").toString();
    }

    @GetMapping("/rename")
    public int rename() {
        return pots.rename(2, "urn");
    }

    @GetMapping("/add")
    public String add() {
        Pot pot = new Pot("cup", Arrays.asList("salt", "iron"), new Date(1700000000000L));
        pots.add(pot);
        Map<String, Object> values = new HashMap<>();
        values.put("name", "bowl");
        pots.addFromMap(values);
        return pot + " " + values + " " + jdbc.queryForList("select glazes, fired, wall from pot where name = 'cup'");
    }

    @GetMapping("/strings")
    public String strings() throws SQLException {
        try (Connection connection = dataSource.getConnection();
             PreparedStatement statement = connection.prepareStatement("select * from pot where id = 1");
             ResultSet rs = statement.executeQuery()) {
            rs.next();
            List<String> cells = new ArrayList<>();
            for (int i = 1; i <= rs.getMetaData().getColumnCount(); i++) {
                cells.add(rs.getString(i));
            }
            return cells + " " + rs.getTimestamp("fired") + " " + rs.getDate("fired") + " " + rs.getTime("fired")
                + " " + rs.getTimestamp("sold") + " " + rs.getInt("made") + " " + rs.getBlob("mark").length();
        }
    }

    @GetMapping("/objects")
    public String objects() {
        return describe(jdbc.queryForMap("select litres, wall, size, fired, stamped, sold, opens, made, whole, shelf from pot where id = 1"));
    }

    @GetMapping("/callbacks")
    public String callbacks() {
        List<String> names = new ArrayList<>();
        jdbc.query("select name from pot where id < ?", rs -> {
            names.add(rs.getString(1));
        }, 3);
        Integer first = jdbc.query("select id from pot", (ResultSetExtractor<Integer>) rs -> rs.next() ? rs.getInt(1) : null);
        int changed = jdbc.update("update pot set shelf = ? where id = 2", ps -> ps.setInt(1, 4));
        SqlRowSet rows = jdbc.queryForRowSet("select shelf from pot where id = ?", 2);
        rows.next();
        long count = (Long) jdbc.queryForMap("select count(*) n from pot").get("n");
        return names + " " + first + " " + changed + " " + rows.getInt("shelf") + " " + count;
    }

    @GetMapping("/simpleInsert")
    public long simpleInsert() {
        Map<String, Object> values = new HashMap<>();
        values.put("NAME", "dish");
        return new SimpleJdbcInsert(jdbc).withTableName("pot").usingGeneratedKeyColumns("id").executeAndReturnKey(values).longValue();
    }

    /** Each statement is refused; the answer is the class of Spring's exception. */
    @GetMapping("/refused")
    public List<String> refused() {
        List<String> classes = new ArrayList<>();
        for (String sql : new String[] {
            "insert into pot (kind) values ('x')",
            "update pot set shelf = 'x'",
            "update pot set shelf = 99999",
            "update pot set size = 'M'",
            "update pot set sold = 'soon'",
            "update pot set name = null",
            "update pot set shelf = ?",
            "update pot set shelf = (select 1 union select 2)",
            "insert into pot values (1)",
            "update pot a join pot b on a.id = b.id set a.shelf = shelf",
            "select 1"}) {
            try {
                classes.add("changed " + jdbc.update(sql, new Object[0]));
            } catch (RuntimeException e) {
                classes.add(e.getClass().getSimpleName());
            }
        }
        return classes;
    }

    private String describe(Map<String, Object> row) {
        StringBuilder text = new StringBuilder();
        new TreeMap<>(row).forEach((name, value) -> text.append(name + "=" + value + ":" + value.getClass().getSimpleName() + " "));
        return text.toString();
    }
}
