package com.mill;

import java.io.IOException;

public interface Grinder {
    String grind(String grain) throws IOException;
    double weigh(double kilos, int... extra);
    String twice() throws IOException;
}
