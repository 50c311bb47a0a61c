package com.kiln.model;

public class Label {
    private final int number;
    private final String text;

    public Label(int number, String text) {
        this.number = number;
        this.text = text;
    }

    @Override
    public String toString() {
        return number + ":" + text;
    }
}
