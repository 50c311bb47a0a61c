package com.mill;

import java.io.IOException;
import org.springframework.aop.framework.AopContext;

public class Stone implements Grinder {
    public String grind(String grain) { return grain + " flour"; }
    public double weigh(double kilos, int... extra) { return kilos + extra.length; }
    public String twice() throws IOException { return ((Grinder) AopContext.currentProxy()).grind("oat"); }
}
