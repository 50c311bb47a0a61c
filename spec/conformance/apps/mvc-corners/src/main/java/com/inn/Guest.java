package com.inn;

import java.util.*;

public class Guest {
    private Integer id;
    private String name;
    private int age;
    private boolean vip;
    private String[] tags;
    private Map<String, Object> extra = new HashMap<>();
    private byte[] photo;
    private String uName;

    public Guest() {}
    public Guest(Integer id, String name) { this.id = id; this.name = name; }
    public Integer getId() { return id; }
    public void setId(Integer id) { this.id = id; }
    public String getName() { return name; }
    public Guest setName(String name) { this.name = name; return this; }
    public int getAge() { return age; }
    public void setAge(int age) {
        if (age < 0) throw new IllegalArgumentException("unborn");
        this.age = age;
    }
    public boolean isVip() { return vip; }
    public void setVip(boolean vip) { this.vip = vip; }
    public String[] getTags() { return tags; }
    public void setTags(String[] tags) { this.tags = tags; }
    public Map<String, Object> getExtra() { return extra; }
    public byte[] getPhoto() { return photo; }
    public void setPhoto(byte[] photo) { this.photo = photo; }
    public String getUName() { return uName; }
    public void setUName(String uName) { this.uName = uName; }

    @Override
    public String toString() {
        return id + "/" + name + "/" + age + "/" + vip + "/" + Arrays.toString(tags) + "/" + extra + "/" + Arrays.toString(photo) + "/" + uName;
    }
}
