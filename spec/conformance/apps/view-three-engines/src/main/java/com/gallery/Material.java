package com.gallery;

public enum Material {
    BRONZE, JADE, CLAY
}
