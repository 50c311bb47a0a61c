package com.mill;

import java.time.LocalDate;
import java.util.*;
import javax.annotation.Resource;
import javax.servlet.http.HttpSession;
import org.springframework.beans.factory.*;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.config.*;
import org.springframework.context.*;
import org.springframework.context.annotation.*;
import org.springframework.context.support.*;
import org.springframework.core.annotation.*;
import org.springframework.core.convert.*;
import org.springframework.core.convert.converter.*;
import org.springframework.core.env.*;
import org.springframework.core.env.PropertySource;
import org.springframework.core.type.filter.AssignableTypeFilter;
import org.springframework.expression.*;
import org.springframework.expression.common.TemplateParserContext;
import org.springframework.expression.spel.standard.SpelExpressionParser;
import org.springframework.expression.spel.support.StandardEvaluationContext;
import org.springframework.format.datetime.standard.*;
import org.springframework.format.support.*;
import org.springframework.web.bind.annotation.*;
import org.springframework.web.context.request.WebRequest;

@RestController
public class CaseController {
    @Resource List<String> cart;
    @Autowired WebRequest request;

    private static String listed(ConfigurableApplicationContext context) {
        StringBuilder text = new StringBuilder();
        for (String name : context.getBeanDefinitionNames()) {
            if (name.startsWith("org.")) continue;
            text.append(name + ": " + String.valueOf(context.getBean(name)).replaceAll(".*@.*", "@") + "\n");
        }
        context.close();
        return text.toString();
    }

    @GetMapping("/hooks")
    public String hooks() { return listed(new AnnotationConfigApplicationContext(Hooks.class)); }

    @GetMapping("/wiring")
    public String wiring() throws Exception {
        AnnotationConfigApplicationContext context = new AnnotationConfigApplicationContext();
        MutablePropertySources sources = context.getEnvironment().getPropertySources();
        sources.addAfter("systemProperties", new MapPropertySource("own", Map.of("mill.size", 3, "colour", "red", "spring.profiles.active", "wind")));
        for (PropertySource<?> source : sources) System.out.println(source.getName());
        context.register(Wiring.class);
        context.registerBean("supplied", Part.class, () -> new Part("by hand"), definition -> definition.setScope("prototype"));
        context.refresh();
        Wiring.Piece piece = AnnotationUtils.findAnnotation(Wiring.class.getDeclaredMethod("piece", Object.class), Wiring.Piece.class);
        System.out.println(piece.note() + " " + context.isPrototype("nut") + " " + context.getBeanFactory().containsSingleton("a") + " " + context.getBeansOfType(Part.class, false, true).keySet());
        try {
            context.getBean(Part.class);
        } catch (NoUniqueBeanDefinitionException e) {
            System.out.println(e.getNumberOfBeansFound() + " " + e.getBeanNamesFound() + " " + e.getBeanType() + " " + e.getMessage());
        }
        try {
            context.getBean(Runnable.class);
        } catch (NoSuchBeanDefinitionException e) {
            System.out.println(e.getBeanName() + " " + e.getMessage());
        }
        return listed(context);
    }

    @GetMapping("/xml/{profile}")
    public String xml(@PathVariable String profile) {
        ClassPathXmlApplicationContext context = new ClassPathXmlApplicationContext(new String[] {"cases.xml"}, false);
        context.getEnvironment().setActiveProfiles(profile);
        try {
            context.refresh();
            return listed(context);
        } catch (RuntimeException e) {
            return named(e);
        }
    }

    private static String named(RuntimeException failure) {
        Throwable root = failure;
        while (root.getCause() != null) root = root.getCause();
        return failure.getClass().getSimpleName() + " " + root.getClass().getSimpleName();
    }

    @GetMapping("/mistake/{name}")
    public String mistake(@PathVariable String name) throws ClassNotFoundException {
        try {
            return listed(new AnnotationConfigApplicationContext(Class.forName("com.mill.Mistakes$" + name)));
        } catch (RuntimeException e) {
            return named(e);
        }
    }

    @GetMapping("/everyday")
    public String everyday() {
        try (AnnotationConfigApplicationContext context = new AnnotationConfigApplicationContext(Everyday.class)) {
            return context.getBean("keeper") + "\n" + context.getBean("settings") + "\n" + context.getBean("desk");
        }
    }

    @GetMapping("/expressions")
    public String expressions() {
        ExpressionParser parser = new SpelExpressionParser();
        EvaluationContext context = new StandardEvaluationContext(new Part("rye"));
        context.setVariable("times", 2);
        parser.parseExpression("value").setValue(context, "oat");
        return parser.parseExpression("value * #times").getValue(context) + " " + parser.parseExpression("'4' + 2").getValue(Integer.class)
                + " " + parser.parseExpression("#{value}s", new TemplateParserContext()).getValue(new Part("bean"), String.class);
    }

    @GetMapping("/scan")
    public String scan() {
        ClassPathScanningCandidateComponentProvider scanner = new ClassPathScanningCandidateComponentProvider(false);
        scanner.addIncludeFilter(new AssignableTypeFilter(Aware.class));
        List<String> names = new ArrayList<>();
        for (BeanDefinition definition : scanner.findCandidateComponents("com.mill")) names.add(definition.getBeanClassName());
        return names.toString();
    }

    @GetMapping("/cart")
    public String cart(HttpSession session) {
        cart.add(request.getParameter("item"));
        return session.getAttribute("cart") + " " + session.getAttribute("scopedTarget.cart");
    }

    static class Parts implements ConditionalGenericConverter {
        public Set<ConvertiblePair> getConvertibleTypes() { return Set.of(new ConvertiblePair(String.class, Part.class), new ConvertiblePair(Number.class, Part.class)); }
        public boolean matches(TypeDescriptor from, TypeDescriptor to) { return from.getType() != Long.class; }
        public Object convert(Object value, TypeDescriptor from, TypeDescriptor to) { return new Part(value + " from " + from.getType().getSimpleName() + " to " + to); }
    }

    @GetMapping("/convert")
    public String convert() {
        DefaultFormattingConversionService service = new DefaultFormattingConversionService(false);
        service.addConverter(new Parts());
        DateTimeFormatterRegistrar registrar = new DateTimeFormatterRegistrar();
        registrar.setDateFormatter(new DateTimeFormatterFactory("dd.MM.yyyy").createDateTimeFormatter());
        registrar.registerFormatters(service);
        return service.convert("a", Part.class) + " " + service.convert(1, Part.class) + " " + service.canConvert(Long.class, Part.class) + " " + service.convert("03.02.2020", LocalDate.class)
                + " " + service.convert("1, 2", TypeDescriptor.valueOf(String.class), TypeDescriptor.collection(List.class, TypeDescriptor.valueOf(Double.class)));
    }
}
