package com.mill;

import java.lang.annotation.*;
import java.util.*;
import javax.validation.constraints.Min;
import org.aopalliance.intercept.*;
import org.aspectj.lang.*;
import org.aspectj.lang.annotation.*;
import org.aspectj.lang.reflect.MethodSignature;
import org.springframework.context.annotation.*;
import org.springframework.validation.annotation.Validated;
import org.springframework.validation.beanvalidation.MethodValidationPostProcessor;

@Configuration
@EnableAspectJAutoProxy
public class Advising {
    @Retention(RetentionPolicy.RUNTIME) public @interface Fine { String value(); }
    @Fine("wheat") public static class Grain { public String toString() { return "grain"; } }
    public interface Grinder { String grind(Object what); }
    public interface Counter { int count(); }

    public static class Stone implements Grinder {
        public String grind(Object what) { return "ground " + what; }
    }

    public static class Tally implements Counter {
        private int count;
        public int count() { return ++count; }
    }

    @Validated
    public static class Scale {
        @Fine("scale") public double weigh(@Min(1) int sacks, List<String> names, String[] more) { return sacks * 2.5; }
        public void rest() {}
    }

    public static class Loud implements MethodInterceptor {
        public Object invoke(MethodInvocation call) throws Throwable { return call.proceed() + "!"; }
    }

    @Aspect
    public static class Watch {
        @DeclareParents(value = "com.mill.Advising.Grinder+", defaultImpl = Tally.class) static Counter counter;

        @Before("execution(* grind(..)) && @args(fine)") void fine(Fine fine) { System.out.println("fine " + fine.value()); }
        @Before("execution(* grind(..)) && this(counter)") void count(Counter counter) { System.out.println("call " + counter.count()); }
        @Before("execution(* grind(..)) && this(com.mill.Advising.Stone)") void never() { System.out.println("a Stone"); }
        @Before("within(com.mill.Advising.Scale)") void scale(JoinPoint point) {
            System.out.println(point + " | " + point.toLongString() + " | " + point.getStaticPart().getKind() + " " + ((MethodSignature) point.getSignature()).getReturnType());
        }
        @AfterReturning(pointcut = "execution(@com.mill.Advising.Fine double *(int, ..))", returning = "weight") void weighed(double weight) { System.out.println(weight); }
    }

    @Bean static MethodValidationPostProcessor validation() { return new MethodValidationPostProcessor(); }
    @Bean Watch watch() { return new Watch(); }
    @Bean Grinder stone() { return new Stone(); }
    @Bean Scale scale() { return new Scale(); }
}
