package com.gallery;

import java.math.BigDecimal;
import java.util.*;
import org.springframework.format.annotation.*;

public class Exhibit {
    private Integer id;
    private String name;
    private double weight;
    private boolean onShow;
    private Material material;
    private Exhibit replica;
    private char grade = 'A';
    private List<String> tags = Arrays.asList("old", "rare");
    @DateTimeFormat(pattern = "yyyy-MM-dd")
    private Date made = new Date(86400000L);
    @NumberFormat(pattern = "#,##0.00")
    private BigDecimal price = new BigDecimal("1234.5");

    public Exhibit(Integer id, String name, double weight, boolean onShow, Material material) {
        this.id = id;
        this.name = name;
        this.weight = weight;
        this.onShow = onShow;
        this.material = material;
    }

    public Integer getId() {
        return id;
    }

    public String getName() {
        return name;
    }

    public double getWeight() {
        return weight;
    }

    public boolean isOnShow() {
        return onShow;
    }

    public Material getMaterial() {
        return material;
    }

    public Exhibit getReplica() {
        return replica;
    }

    public char getGrade() {
        return grade;
    }

    public List<String> getTags() {
        return tags;
    }

    public Date getMade() {
        return made;
    }

    public BigDecimal getPrice() {
        return price;
    }

    public String label(String prefix) {
        return prefix + id;
    }

    @Override
    public String toString() {
        return "Exhibit " + id;
    }
}
