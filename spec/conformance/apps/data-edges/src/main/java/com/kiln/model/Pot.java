package com.kiln.model;

import java.util.Date;
import java.util.List;

/** No setters: MyBatis writes the fields. */
public class Pot {
    private Long id;
    private String name;
    private List<String> glazes;
    private float wall;
    private Date fired;
    private String sold;
    private boolean whole;

    public Pot() {
    }

    public Pot(String name, List<String> glazes, Date fired) {
        this.name = name;
        this.glazes = glazes;
        this.fired = fired;
        this.wall = 0.1f;
    }

    @Override
    public String toString() {
        return getClass().getSimpleName() + " " + id + " " + name + " " + glazes + " " + wall + " " + fired + " " + sold + " " + whole;
    }
}
