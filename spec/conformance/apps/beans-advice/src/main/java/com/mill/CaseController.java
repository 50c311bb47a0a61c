package com.mill;

import com.mill.Advising.*;
import java.lang.reflect.Method;
import java.util.*;
import java.util.concurrent.*;
import javax.validation.ConstraintViolationException;
import org.springframework.aop.*;
import org.springframework.aop.aspectj.annotation.AspectJProxyFactory;
import org.springframework.aop.framework.*;
import org.springframework.aop.support.*;
import org.springframework.aop.support.annotation.AnnotationMatchingPointcut;
import org.springframework.context.*;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.support.ClassPathXmlApplicationContext;
import org.springframework.web.bind.annotation.*;

@RestController
public class CaseController {
    @GetMapping("/aspect")
    public String aspect() throws Exception {
        ApplicationContext context = new AnnotationConfigApplicationContext(Advising.class);
        Grinder stone = context.getBean(Grinder.class);
        Scale scale = context.getBean(Scale.class);
        scale.rest();
        scale.weigh(2, null, null);
        try {
            scale.weigh(0, null, null);
        } catch (ConstraintViolationException e) {
            System.out.println(e.getMessage());
        }
        return stone.grind("rye") + " " + stone.grind(new Grain()) + " " + ((Counter) stone).count() + " " + AopProxyUtils.ultimateTargetClass(stone)
                + " " + ((Advised) stone).getTargetSource().getTarget().getClass() + " " + (stone instanceof Stone);
    }

    @GetMapping("/parents")
    public String parents() {
        ApplicationContext context = new ClassPathXmlApplicationContext("parents.xml");
        return ((Counter) context.getBean("stone", Stone.class)).count() + " " + ((Grinder) context.getBean("wrapped")).grind("oat");
    }

    private static String through(Advisor advisor) {
        ProxyFactory factory = new ProxyFactory();
        factory.setTarget(new Stone());
        factory.addAdvisor(advisor);
        Stone stone = (Stone) factory.getProxy();
        return stone.grind("rye") + " " + stone.grind("oat") + " " + AopUtils.isCglibProxy(stone) + "\n";
    }

    @GetMapping("/pointcuts")
    public String pointcuts() {
        Pointcut oats = new DynamicMethodMatcherPointcut() {
            public boolean matches(Method method, Class<?> type, Object... args) { return args.length > 0 && args[0].equals("oat"); }
        };
        StaticMethodMatcherPointcutAdvisor scales = new StaticMethodMatcherPointcutAdvisor() {
            public boolean matches(Method method, Class<?> type) { return true; }
            public ClassFilter getClassFilter() { return type -> type == Scale.class; }
        };
        scales.setAdvice(new Loud());
        Pointcut named = new NameMatchMethodPointcut().addMethodName("gr*");
        ProxyFactory mixed = new ProxyFactory(new Stone());
        mixed.addAdvice(new DelegatingIntroductionInterceptor(new Tally()));
        AspectJProxyFactory aspects = new AspectJProxyFactory(new Stone());
        aspects.addAspect(Watch.class);
        Grinder watched = aspects.getProxy();
        return through(new DefaultPointcutAdvisor(oats, new Loud())) + through(scales) + through(new DefaultPointcutAdvisor(named, new Loud()))
                + through(new DefaultPointcutAdvisor(new ComposablePointcut(named).intersection(oats), new Loud()))
                + through(new DefaultPointcutAdvisor(AnnotationMatchingPointcut.forMethodAnnotation(Fine.class), new Loud()))
                + ((Counter) mixed.getProxy()).count() + " " + watched.grind("rye");
    }

    @GetMapping("/tasks")
    public String tasks() throws Exception {
        try (AnnotationConfigApplicationContext context = new AnnotationConfigApplicationContext(Tasks.class)) {
            Tasks.Miller miller = context.getBean(Tasks.Miller.class);
            String text = miller.where().get() + " " + miller.elsewhere().get() + " " + miller.ticked();
            miller.fail(2);
            try {
                return miller.refuse().get();
            } catch (ExecutionException e) {
                return text + " " + e.getCause() + " " + context.getBean(Tasks.class).failures.take();
            }
        }
    }

    @GetMapping("/tasks/xml")
    public String tasksInXml() throws Exception {
        try (ClassPathXmlApplicationContext context = new ClassPathXmlApplicationContext("tasks.xml")) {
            Tasks.Miller miller = context.getBean(Tasks.Miller.class);
            return miller.where().get() + " " + miller.ticked() + " " + context.getBean(CountDownLatch.class).await(20, TimeUnit.SECONDS);
        }
    }
}
