package com.mill.dao;

import com.mill.model.Sack;
import java.util.List;
import org.apache.ibatis.annotations.*;
import org.apache.ibatis.cursor.Cursor;

public interface SackDao {
    @Select("select * from sack where kilos >= #{kilos} order by id")
    List<Sack> firstTwo(int kilos);

    @Select("select * from sack where sealed = #{sealed,jdbcType=CHAR} order by id")
    List<Sack> sealed(Boolean sealed);

    @Select("select grain, kilos from sack where id = #{id}")
    @ConstructorArgs({@Arg(column = "grain", javaType = String.class), @Arg(column = "kilos", javaType = Integer.class)})
    @Options(flushCache = Options.FlushCachePolicy.TRUE)
    Sack constructed(int id);

    @Select("select * from sack order by id")
    Cursor<Sack> cursor();

    @Insert("insert into sack (grain, kilos) values (#{grain}, #{kilos})")
    int add(Sack sack);
}
