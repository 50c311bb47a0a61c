package com.mill;

import java.lang.annotation.*;
import java.util.*;
import java.util.regex.Pattern;
import org.springframework.beans.factory.*;
import org.springframework.beans.factory.annotation.*;
import org.springframework.context.annotation.*;
import org.springframework.core.annotation.*;
import org.springframework.core.env.*;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.core.type.filter.RegexPatternTypeFilter;
import org.springframework.stereotype.Component;

@Configuration
@Wiring.EnableSign(text = "open", sizes = {1, 2})
@ComponentScan(basePackages = "com.mill.scanned", nameGenerator = FullyQualifiedAnnotationBeanNameGenerator.class,
        excludeFilters = @ComponentScan.Filter(type = FilterType.CUSTOM, value = Wiring.Hidden.class))
@ImportResource("classpath:qualified.xml")
public class Wiring {
    @Retention(RetentionPolicy.RUNTIME) @Import({Late.class, Sign.class}) public @interface EnableSign { String text(); int[] sizes(); }
    @Retention(RetentionPolicy.RUNTIME) @Qualifier public @interface Spare {}
    @Retention(RetentionPolicy.RUNTIME) @Qualifier public @interface Grain { String kind(); int grade() default 1; }
    @Retention(RetentionPolicy.RUNTIME) @Qualifier("rye") public @interface Rye {}
    @Retention(RetentionPolicy.RUNTIME) @Bean @Scope public @interface Piece {
        @AliasFor(annotation = Bean.class, attribute = "name") String[] called() default {};
        @AliasFor(annotation = Scope.class, attribute = "scopeName") String life() default "prototype";
        @AliasFor("note") String value() default "";
        @AliasFor("value") String note() default "";
    }

    public static class Hidden extends RegexPatternTypeFilter {
        public Hidden() { super(Pattern.compile(".*Hidden")); }
    }

    public static class Late implements DeferredImportSelector {
        public String[] selectImports(AnnotationMetadata metadata) { return new String[] {Part.class.getName()}; }
    }

    static class Sign implements ImportAware {
        String text;
        public void setImportMetadata(AnnotationMetadata metadata) {
            AnnotationAttributes attributes = AnnotationAttributes.fromMap(metadata.getAnnotationAttributes(EnableSign.class.getName()));
            text = attributes.getString("text") + " " + metadata.getAnnotationTypes().size();
        }
        @Bean String signText() { return text; }
    }

    @Component("choosy")
    static class Choosy {
        String made = "plain";
        Choosy() {}
        @Autowired(required = false) Choosy(Runnable absent) { made = "wired"; }
        public String toString() { return made; }
    }

    @Piece(called = {"bolt", "nut"}, value = "steel") Part piece(@Value("#{null}") Object value) { return new Part(value); }
    @Bean String empty(List<Runnable> none, Map<String, Runnable> named, Runnable[] array) { return none + " " + named + " " + array.length; }
    @Bean String qualified(@Spare Part spare, @Grain(kind = "oat", grade = 2) Part oat, @Rye Part rye) { return spare + " " + oat + " " + rye; }
    @Bean String provided(@Qualifier("bolt") ObjectProvider<Part> bolts, ObjectProvider<Part> all, ObjectProvider<Runnable> none) {
        StringBuilder text = new StringBuilder(bolts.getObject("given") + " " + all.getIfUnique(() -> new Part("several")));
        bolts.ifAvailable(text::append);
        none.ifAvailable(text::append);
        all.ifUnique(text::append);
        return text.toString();
    }
    @Bean String surroundings(Environment environment, @Value("#{environment['mill.size']} #{environment.colour} #{systemProperties['nothing'] ?: 'none'}") String text) {
        return text + " " + environment.acceptsProfiles(Profiles.of("wind & !water")) + " " + environment.getProperty("mill.size", int.class, 0);
    }
}
