package com.kiln.dao;

import java.util.List;

public interface BaseDao<T> {
    List<T> all();

    int add(T entity);
}
