package com.mill;

import javax.annotation.*;
import org.springframework.beans.factory.annotation.*;
import org.springframework.context.annotation.*;
import org.springframework.context.support.PropertySourcesPlaceholderConfigurer;

public class Mistakes {
    static class Absent { @Autowired Runnable task; }
    static class Unnamed { @Resource(name = "absent") Runnable task; }
    static class Untyped { @Resource Runnable task; }
    static class WrongType { @Resource(name = "environment") Runnable task; }
    static class NoNumber { @Value("big") int size; }
    static class NoKey {
        @Value("${absent}") String text;
        @Bean static PropertySourcesPlaceholderConfigurer placeholders() { return new PropertySourcesPlaceholderConfigurer(); }
    }
    static class Throwing { @Bean Part part() { throw new IllegalStateException("no"); } }
    static class Starting { @PostConstruct void start() { throw new IllegalStateException("no"); } }
    static class TwoWays { TwoWays(int a) {} TwoWays(String b) {} }
    static class Circle {
        @Bean Part a(@Qualifier("b") Part b) { return b; }
        @Bean Part b(@Qualifier("a") Part a) { return a; }
    }
    @Configuration @PropertySource("classpath:absent.properties") static class NoFile {}
}
