package com.mill;

import java.time.*;
import java.util.*;
import javax.annotation.*;
import org.springframework.aop.support.AopUtils;
import org.springframework.beans.factory.annotation.*;
import org.springframework.context.*;
import org.springframework.context.annotation.*;
import org.springframework.context.event.EventListener;
import org.springframework.core.annotation.Order;
import org.springframework.core.io.Resource;

@Configuration
public class Everyday {
    interface Store<T> { String name(); }
    static class Texts implements Store<String> { public String name() { return "texts"; } }
    static class Numbers implements Store<Integer> { public String name() { return "numbers"; } }
    abstract static class Keeper<T> {
        @Autowired protected Store<T> store;
        @PostConstruct private void begin() { System.out.println("keeper"); }
        @PreDestroy void close() { System.out.println("keeper closes"); }
    }
    static class TextKeeper extends Keeper<String> {
        @Autowired List<Store<? extends Number>> numeric;
        @Autowired Set<Store<?>> all;
        @PostConstruct private void begin() { System.out.println("text keeper"); }
        @PreDestroy void end() { System.out.println("text keeper ends"); }
        public String toString() { return store.name() + " " + numeric.size() + " " + all.size(); }
    }
    static class Settings {
        @Value("1, 2") int[] numbers;
        @Value("a,b") List<String> list;
        @Value("#{'1,2'.split(',')}") List<Integer> split;
        @Value("${absent:#{null}}") Integer nothing;
        @Value("${absent:}") String[] none;
        @Value("#{${absent:{a: 1, b: 2.5}}}") Map<String, Double> map;
        @Value("SUNDAY") DayOfWeek day;
        @Value("classpath:cases.xml") Resource file;
        @Value("classpath:cases.xml") java.net.URL url;
        @Value("https://example.com/a?b") java.net.URI uri;
        @Value("#{7 / 2.0}") long cut;
        @Value("#{texts.name()}!") StringBuilder built;
        @Value("on") boolean flag;
        @Value("3") Optional<Integer> maybe;
        public String toString() { return Arrays.toString(numbers) + list + split + nothing + none.length + map + day + file + url.getProtocol() + uri + cut + built + flag + maybe; }
    }
    static class Ticket {
        static int made;
        private final int number = ++made;
        public int number() { return number; }
    }
    static class Desk {
        @Autowired Ticket ticket;
        @Autowired @Lazy Store<Integer> later;
        @Autowired ApplicationContext context;
        public String toString() {
            context.publishEvent(new ArrayList<>(List.of(1)));
            context.publishEvent(5);
            return (ticket.number() - ticket.number()) + " " + AopUtils.isCglibProxy(ticket) + " " + ticket.getClass().getName().contains("CGLIB") + " " + AopUtils.isJdkDynamicProxy(later) + " " + later.name()
                    + " " + context.getBean("scopedTarget.ticket").getClass().getSimpleName();
        }
    }

    @Bean Texts texts() { return new Texts(); }
    @Bean Store<Integer> numbers() { return new Numbers(); }
    @Bean TextKeeper keeper() { return new TextKeeper(); }
    @Bean Settings settings() { return new Settings(); }
    @Bean @Scope(value = "prototype", proxyMode = ScopedProxyMode.TARGET_CLASS) Ticket ticket() { return new Ticket(); }
    @Bean Desk desk() { return new Desk(); }
    @Bean ApplicationListener<PayloadApplicationEvent<String>> words() { return event -> System.out.println("word " + event.getPayload()); }
    @EventListener @Order(2) String counted(Integer count) { return "counted " + count; }
    @EventListener(condition = "#count > 4") @Order(1) void many(Integer count) { System.out.println("many"); }
}
