package com.mill;

import java.lang.reflect.Method;
import org.springframework.aop.MethodBeforeAdvice;

public class Announce implements MethodBeforeAdvice {
    public void before(Method method, Object[] args, Object target) {
        System.out.println(method.getDeclaringClass().getSimpleName() + "." + method.getName() + " " + args[0]);
    }
}
