package com.kiln.dao;

import com.kiln.model.Label;
import com.kiln.model.Pot;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.ibatis.annotations.Param;
import org.apache.ibatis.annotations.Select;
import org.apache.ibatis.annotations.UpdateProvider;
import org.apache.ibatis.jdbc.SQL;
import org.apache.ibatis.session.ResultHandler;

public interface PotDao extends BaseDao<Pot> {
    @Select("select id, name from pot order by id")
    Label[] labels();

    @Select("select name from pot where id = #{id}")
    Optional<String> nameOf(int id);

    @Select("select kind from pot")
    Set<String> kinds();

    @Select("select sum(litres) from pot")
    double litres();

    @Select("select litres, wall, fired, stamped, sold, opens, made, whole, shelf from pot where id = 1")
    Map<String, Object> row();

    @Select("select name from pot where name like '%#{part}%'")
    List<String> quoted(String part);

    @UpdateProvider(type = Statements.class, method = "rename")
    int rename(@Param("id") int id, @Param("name") String name);

    void eachName(ResultHandler<String> handler);

    int addFromMap(Map<String, Object> values);

    List<Map<String, Object>> grouped();

    class Statements {
        public static String rename(@Param("id") final int id, @Param("name") final String name) {
            String sql = new SQL() {{
                UPDATE("pot");
                if (name != null) {
                    SET("name = #{name}");
                }
                WHERE("id = #{id}");
                OR();
                WHERE("id < 0", "kind is null");
            }}.toString();
            System.out.println(sql);
            return sql;
        }
    }
}
