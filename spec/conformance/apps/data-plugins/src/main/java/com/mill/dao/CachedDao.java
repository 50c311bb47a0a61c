package com.mill.dao;

import com.mill.model.Sack;
import org.apache.ibatis.annotations.*;

@CacheNamespace(readWrite = false)
public interface CachedDao {
    @Select("select * from sack where id = #{id}")
    Sack find(int id);
}
