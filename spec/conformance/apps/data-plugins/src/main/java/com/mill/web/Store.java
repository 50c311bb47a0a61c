package com.mill.web;

import org.springframework.jdbc.core.JdbcTemplate;

public class Store {
    private JdbcTemplate jdbc;

    public void setJdbc(JdbcTemplate jdbc) {
        this.jdbc = jdbc;
    }

    public void emptySack(int id, Exception failure) throws Exception {
        jdbc.update("update sack set kilos = 0 where id = ?", id);
        throw failure;
    }

    public void fill() {
        jdbc.update("update sack set kilos = 99");
    }
}
