package com.mill.web;

import com.github.pagehelper.*;
import com.mill.dao.*;
import com.mill.model.Sack;
import java.io.IOException;
import java.sql.*;
import java.util.*;
import java.util.concurrent.Callable;
import java.util.stream.*;
import org.apache.ibatis.cursor.Cursor;
import org.apache.ibatis.session.*;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.dao.support.DataAccessUtils;
import org.springframework.jdbc.BadSqlGrammarException;
import org.springframework.jdbc.core.*;
import org.springframework.jdbc.core.namedparam.*;
import org.springframework.web.bind.annotation.*;

@RestController
public class MillController {
    public record Weight(String grain, int kilos) {}

    @Autowired
    private SackDao sacks;
    @Autowired
    private CachedDao cached;
    @Autowired
    private SqlSessionFactory factory;
    @Autowired
    private JdbcTemplate jdbc;
    @Autowired
    private Store store;
    @Autowired
    private Miller miller;

    private String outcome(Callable<Object> work) {
        try {
            return work.call() + "\n";
        } catch (Exception e) {
            return e.getClass().getSimpleName() + " " + String.valueOf(e.getMessage()).split("; nested")[0] + "\n";
        }
    }

    private List<String> column(String name) {
        return jdbc.queryForList("select " + name + " from sack order by id", String.class);
    }

    @GetMapping("/plugins")
    public String plugins() {
        return sacks.add(new Sack("rice", null)) + " " + sacks.firstTwo(10);
    }

    @GetMapping("/sealed")
    public String sealed() {
        return sacks.sealed(true).toString();
    }

    @GetMapping("/constructed")
    public String constructed() {
        try (SqlSession session = factory.openSession()) {
            SackDao dao = session.getMapper(SackDao.class);
            return dao.constructed(1) + " " + (dao.constructed(1) == dao.constructed(1));
        }
    }

    @GetMapping("/cursor")
    public String cursor() throws IOException {
        StringBuilder all = new StringBuilder();
        try (SqlSession session = factory.openSession(); Cursor<Sack> cursor = session.getMapper(SackDao.class).cursor()) {
            for (Sack sack : cursor) all.append(cursor.getCurrentIndex()).append(sack.getGrain());
            return all + " " + cursor.isConsumed();
        }
    }

    @GetMapping("/batch")
    public String batch() {
        try (SqlSession session = factory.openSession(ExecutorType.BATCH)) {
            int count = session.getMapper(SackDao.class).add(new Sack("corn", 7));
            session.commit();
            return count + " " + column("grain");
        }
    }

    @GetMapping("/cached")
    public String cached() {
        return String.valueOf(cached.find(1) == cached.find(1));
    }

    @GetMapping("/counted")
    public String counted() {
        return String.valueOf(PageHelper.count(() -> sacks.sealed(true)));
    }

    @GetMapping("/messages")
    public String messages() {
        String failed = "";
        try {
            jdbc.queryForList("select absent from sack");
        } catch (BadSqlGrammarException e) {
            failed = e.getSql() + " " + e.getSQLException().getErrorCode() + "\n";
        }
        return failed + outcome(() -> jdbc.queryForList("select absent from sack"))
            + outcome(() -> jdbc.update("update sack set absent = ?", 1))
            + outcome(() -> jdbc.update("insert into sack (grain) values (?)", "rye"))
            + outcome(() -> jdbc.update("insert into sack (grain) values (null)"))
            + outcome(() -> DataAccessUtils.singleResult(column("grain")))
            + outcome(() -> DataAccessUtils.singleResult(new ArrayList<String>()));
    }

    @GetMapping("/batches")
    public String batches() throws SQLException {
        List<Sack> more = Arrays.asList(new Sack("rye", 11), new Sack("oats", 21), new Sack("none", 0));
        int[][] counts = jdbc.batchUpdate("update sack set kilos = ? where grain = ?", more, 2, (ps, sack) -> {
            ps.setInt(1, sack.getKilos());
            ps.setString(2, sack.getGrain());
        });
        int[] named = new NamedParameterJdbcTemplate(jdbc)
            .batchUpdate("update sack set kilos = :kilos + 1 where grain = :grain", SqlParameterSourceUtils.createBatch(more));
        String partly = "";
        try (Connection connection = jdbc.getDataSource().getConnection(); Statement statement = connection.createStatement()) {
            statement.addBatch("update sack set grain = 'rye' where id = 2");
            statement.addBatch("update sack set kilos = 31 where id = 3");
            statement.executeBatch();
        } catch (BatchUpdateException e) {
            partly = Arrays.toString(e.getUpdateCounts()) + e.getErrorCode();
        }
        return Arrays.deepToString(counts) + Arrays.toString(named) + partly + column("kilos");
    }

    @GetMapping("/results")
    public String results() {
        try (Stream<String> grains = jdbc.queryForStream("select grain from sack where id < ? order by id", (rs, n) -> rs.getString(1), 3)) {
            return grains.collect(Collectors.joining("+"))
                + jdbc.query("select kilos, grain from sack where id = 1", new DataClassRowMapper<>(Weight.class))
                + jdbc.execute((StatementCallback<Integer>) statement -> statement.executeUpdate("delete from sack where id = 99"))
                + jdbc.queryForObject("select note from sack where id = 1", (rs, n) -> rs.getClob(1).getSubString(2, 2) + rs.getNString("note"));
        }
    }

    @GetMapping("/metaData")
    public String metaData() throws SQLException {
        try (Connection connection = jdbc.getDataSource().getConnection("conformance", "conformance")) {
            PreparedStatement statement = connection.prepareStatement("select ? + ?");
            return statement.getParameterMetaData().getParameterCount() + " " + connection.getCatalog();
        }
    }

    @GetMapping("/proxyBean")
    public String proxyBean() {
        return outcome(() -> { store.emptySack(1, new IOException("undone")); return null; })
            + outcome(() -> { store.emptySack(2, new IllegalStateException("kept")); return null; })
            + outcome(() -> { store.fill(); return null; }).split(" ")[0] + column("kilos");
    }

    @GetMapping("/scopes")
    public String scopes() {
        return Miller.scope() + miller.supports() + miller.required(miller::supports) + miller.required(miller::notSupported);
    }

    @GetMapping("/lambdas")
    public String lambdas() {
        return outcome(() -> { miller.addAllAndFail("teff", "spelt"); return null; })
            + Stream.of("millet", "barley").map(miller::addOne).collect(Collectors.toList()) + column("grain");
    }

    @GetMapping("/events")
    public String events() {
        miller.announce("rye", false);
        return outcome(() -> { miller.announce("oats", true); return null; });
    }

    @GetMapping("/sql")
    public String sql() {
        return Stream.of(
                "select grain from sack where kilos > all (select kilos from sack where id < 3) order by id",
                "select grain from sack where kilos < any (select kilos from sack where id < 3) order by id",
                "select 1 > all (select kilos from sack where id = 0) a, 1 <> all (select null) b, 5 >= some (select 4 union select null) c",
                "select lag(grain) over (order by id) a, lead(kilos, 2) over (order by id) b from sack where id < 4 order by id",
                "select insert('abcdef', 2, 3, 'x') a, hex('az') b, strcmp('a', 'B') c, concat(space(2), '|') d, bit_length('ab') e, ln(1) f",
                "select timediff('10:00:00', '08:30:15') a, timediff('2024-01-02 00:00:00', '2024-01-01 22:00:00') b",
                "select date_format(timestampadd(month, 1, '2024-01-31 10:00:00'), '%m-%d %H') a, makedate(2024, 61) b")
            .map(sql -> outcome(() -> jdbc.queryForList(sql))).collect(Collectors.joining());
    }
}
