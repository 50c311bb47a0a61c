package com.mill.scanned;

import org.springframework.stereotype.Component;

@Component
public class Shed {
    @Component public static class Shelf { public String toString() { return "shelf"; } }
    @Component public static class Hidden { public String toString() { return "hidden"; } }
    public String toString() { return "shed"; }
}

@Component
class AlsoHidden {}
