package com.mill;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.springframework.beans.BeanUtils;
import org.springframework.beans.BeanWrapper;
import org.springframework.beans.BeanWrapperImpl;
import org.springframework.beans.BeansException;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.support.ClassPathXmlApplicationContext;
import org.springframework.core.annotation.AnnotationUtils;
import org.springframework.stereotype.Component;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

@RestController
public class CaseController {
    @GetMapping("/values")
    public String values() {
        ApplicationContext context = new ClassPathXmlApplicationContext("values.xml");
        StringBuilder text = new StringBuilder();
        for (String name : context.getBeanDefinitionNames()) {
            text.append(name + ": " + context.getBean(name) + "\n");
        }
        return text.toString();
    }

    @GetMapping("/config")
    public String config() {
        try (AnnotationConfigApplicationContext context = new AnnotationConfigApplicationContext(MillConfig.class)) {
            List<String> names = new ArrayList<>();
            for (String name : context.getBeanDefinitionNames()) {
                if (!name.startsWith("org.")) names.add(name);
            }
            return names + "\n" + context.getBean("report") + "\n" + context.getBean(Integer.class) + " " + context.getBean("note", "hello");
        }
    }

    @GetMapping("/stone/{file}")
    public String stone(@PathVariable String file) throws IOException {
        Grinder stone = new ClassPathXmlApplicationContext(file + ".xml").getBean("stone", Grinder.class);
        String text = stone.grind("rye") + " " + stone.weigh(2, 1, 1);
        try {
            return text + " " + stone.twice() + " " + stone.grind("gravel");
        } catch (IOException | IllegalStateException e) {
            return text + " " + e.getClass().getSimpleName();
        }
    }

    @GetMapping("/wrapper")
    public String wrapper() {
        Sack sack = new Sack("rye");
        BeanWrapper wrapper = new BeanWrapperImpl(sack);
        wrapper.setPropertyValue("kilos", "7");
        Sack copy = new Sack("copy");
        BeanUtils.copyProperties(sack, copy, "name");
        String text = copy + " " + wrapper.getPropertyType("kilos") + " " + AnnotationUtils.findAnnotation(MillConfig.class, Component.class).value();
        try {
            wrapper.setPropertyValue("kilos", "heavy");
        } catch (BeansException e) {
            text += "\n" + e.getMessage();
        }
        return text;
    }
}
