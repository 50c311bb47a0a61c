package com.mill;

public class Sack {
    private String name;
    private int kilos;

    public Sack() { }
    public Sack(String name) { this.name = name; }
    public String getName() { return name; }
    public void setName(String name) { this.name = name; }
    public int getKilos() { return kilos; }
    public void setKilos(int kilos) { this.kilos = kilos; }
    public void close() { System.out.println("close " + name); }
    @Override public String toString() { return name + ":" + kilos; }
}
