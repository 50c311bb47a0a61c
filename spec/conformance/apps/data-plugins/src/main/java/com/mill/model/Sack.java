package com.mill.model;

public class Sack {
    private Integer id;
    private String grain;
    private Integer kilos;
    private Boolean sealed;

    public Sack() {}

    public Sack(String grain, Integer kilos) {
        this.grain = grain;
        this.kilos = kilos;
    }

    public String getGrain() { return grain; }
    public Integer getKilos() { return kilos; }
    public void setKilos(Integer kilos) { this.kilos = kilos; }

    @Override
    public String toString() {
        return id + ":" + grain + ":" + kilos + ":" + sealed;
    }
}
