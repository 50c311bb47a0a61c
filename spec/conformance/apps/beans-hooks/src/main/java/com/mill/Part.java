package com.mill;

import org.springframework.beans.factory.BeanNameAware;

public class Part implements BeanNameAware {
    private String name;
    private Object value;

    public Part() {}
    public Part(Object value) { this.value = value; }
    public void setBeanName(String name) { this.name = name.replaceAll("#.*", "#"); }
    public Object getValue() { return value; }
    public void setValue(Object value) { this.value = value; }
    public void setSize(int size) { value = size; }
    public String greet(String who, int times) { return "plain"; }
    public void fail() { throw new IllegalStateException("no"); }
    public void end() { System.out.println("end " + name); }
    public String toString() { return name + "=" + (value instanceof Part && ((Part) value).value == this ? "circle" : value); }
}
