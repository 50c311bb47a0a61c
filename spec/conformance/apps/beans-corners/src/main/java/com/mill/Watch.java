package com.mill;

import java.io.IOException;
import org.aspectj.lang.JoinPoint;
import org.aspectj.lang.annotation.AfterReturning;
import org.aspectj.lang.annotation.Aspect;
import org.aspectj.lang.annotation.Before;
import org.aspectj.lang.annotation.Pointcut;

@Aspect
public class Watch {
    @Pointcut("execution(* grind(..)) && args(what)")
    void grinding(String what) { }

    @Before("grinding(grain) && target(stone)")
    public void before(JoinPoint point, String grain, Stone stone) throws IOException {
        System.out.println(point.toLongString() + " " + grain + " " + point.getSignature().toShortString());
        if (grain.equals("gravel")) throw new IOException("no gravel");
    }

    @AfterReturning(pointcut = "execution(double *(double, ..))", returning = "result")
    public void weighed(JoinPoint point, Object result) {
        System.out.println(point.getSignature() + " " + point.getArgs()[0] + " " + result);
    }
}
