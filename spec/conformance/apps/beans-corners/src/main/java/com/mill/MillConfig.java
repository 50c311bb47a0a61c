package com.mill;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.springframework.beans.factory.FactoryBean;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.beans.factory.support.BeanDefinitionBuilder;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.DependsOn;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.ImportBeanDefinitionRegistrar;
import org.springframework.context.annotation.PropertySource;
import org.springframework.context.annotation.Scope;
import org.springframework.context.event.ContextRefreshedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.core.annotation.Order;
import org.springframework.core.type.AnnotationMetadata;

@Configuration
@PropertySource("classpath:mill.properties")
@Import({MillConfig.Registrar.class})
public class MillConfig implements SmartInitializingSingleton {
    @Value("${mill.sizes}") int[] sizes;
    @Value("#{${mill.prices}}") Map<String, Integer> prices;
    @Value("classpath:mill.properties") org.springframework.core.io.Resource file;
    @Autowired ObjectProvider<Sack> provider;

    @Bean @Order(2) Sack rye() { return new Sack("rye"); }
    @Bean @Order(1) @DependsOn("spelt") Sack oat() { return new Sack("oat"); }
    @Bean(destroyMethod = "") Sack spelt() { return new Sack("spelt"); }
    @Bean Sack nothing() { return null; }
    @Bean List<String> words() { return Arrays.asList("a", "b"); }
    @Bean @Scope("prototype") StringBuilder note(String text) { return new StringBuilder(text); }

    @Bean
    String report(List<Sack> sacks, Map<String, Sack> byName, @Qualifier("words") List<String> words) {
        return sacks + " " + byName.keySet() + " " + words;
    }

    @Bean
    FactoryBean<Integer> answer() {
        return new FactoryBean<Integer>() {
            public Integer getObject() { return 42; }
            public Class<?> getObjectType() { return Integer.class; }
        };
    }

    public void afterSingletonsInstantiated() {
        System.out.println(Arrays.toString(sizes) + " " + prices + " " + file.getFilename() + " " + provider.getIfUnique());
        provider.orderedStream().forEach(System.out::println);
    }

    @EventListener
    void refreshed(ContextRefreshedEvent event) { System.out.println("refreshed"); }

    @Configuration
    static class Nested {
        @Bean Long inner() { return 1L; }
    }

    static class Registrar implements ImportBeanDefinitionRegistrar {
        public void registerBeanDefinitions(AnnotationMetadata metadata, BeanDefinitionRegistry registry) {
            registry.registerBeanDefinition("built", BeanDefinitionBuilder.genericBeanDefinition(Sack.class)
                    .addConstructorArgValue("barley").addPropertyValue("kilos", "3").getBeanDefinition());
        }
    }
}
