package com.mill;

import java.lang.reflect.Method;
import java.util.*;
import javax.annotation.*;
import org.springframework.beans.*;
import org.springframework.beans.factory.*;
import org.springframework.beans.factory.config.*;
import org.springframework.beans.factory.support.*;
import org.springframework.context.*;
import org.springframework.context.annotation.*;
import org.springframework.context.event.EventListener;
import org.springframework.util.*;

@Configuration
public class Hooks {
    public static class Watcher implements InstantiationAwareBeanPostProcessor, DestructionAwareBeanPostProcessor {
        private void say(String step, String name) { if (name.startsWith("part")) System.out.println(step + " " + name); }
        public Object postProcessBeforeInstantiation(Class<?> type, String name) { say("making " + type.getSimpleName(), name); return name.equals("partSwapped") ? new Part("swapped") : null; }
        public boolean postProcessAfterInstantiation(Object bean, String name) { say("made", name); return !name.equals("partBare"); }
        public PropertyValues postProcessProperties(PropertyValues values, Object bean, String name) { say("filling " + values.getPropertyValues().length, name); return values; }
        public Object postProcessBeforeInitialization(Object bean, String name) { say("before", name); return name.equals("mute") ? null : bean; }
        public Object postProcessAfterInitialization(Object bean, String name) {
            say("after", name);
            ReflectionUtils.doWithFields(bean.getClass(), field -> {
                ReflectionUtils.makeAccessible(field);
                if (ReflectionUtils.getField(field, bean) == null) ReflectionUtils.setField(field, bean, ClassUtils.getShortName(bean.getClass()));
            }, field -> bean instanceof Part && field.getName().equals("value"));
            return bean;
        }
        public void postProcessBeforeDestruction(Object bean, String name) { say("destroying", name); }
    }

    public static class Adder implements BeanDefinitionRegistryPostProcessor {
        public void postProcessBeanDefinitionRegistry(BeanDefinitionRegistry registry) {
            AbstractBeanDefinition definition = BeanDefinitionBuilder.rootBeanDefinition(Part.class).setDestroyMethodName("end").setLazyInit(false).getBeanDefinition();
            definition.getConstructorArgumentValues().addIndexedArgumentValue(0, "added");
            registry.registerBeanDefinition("partAdded", definition);
            for (String name : Arrays.asList("partSwapped", "partBare"))
                registry.registerBeanDefinition(name, BeanDefinitionBuilder.genericBeanDefinition(Part.class).addPropertyValue("size", "3").getBeanDefinition());
        }
        public void postProcessBeanFactory(ConfigurableListableBeanFactory factory) {
            BeanDefinition made = factory.getBeanDefinition("partMade");
            System.out.println(made.getBeanClassName() + " " + made.getFactoryBeanName() + " " + made.getFactoryMethodName() + " " + made.getDestroyMethodName() + " [" + made.getScope() + "] " + made.getDescription() + " " + Arrays.toString(made.getDependsOn()));
        }
    }

    public static class Wheel implements SmartLifecycle, BeanClassLoaderAware {
        private boolean running;
        public void setBeanClassLoader(ClassLoader loader) { System.out.println("loader"); }
        public void start() { running = true; System.out.println("start"); }
        public void stop() { running = false; System.out.println("stop"); }
        public void stop(Runnable done) { System.out.println("stopping"); stop(); done.run(); }
        public boolean isRunning() { return running; }
    }

    public static class Ear implements ApplicationListener<ApplicationEvent> {
        @Resource ApplicationEventPublisher publisher;
        public void onApplicationEvent(ApplicationEvent event) { System.out.println("interface " + event.getClass().getSimpleName()); }
    }

    public static class Mouth {
        @Resource ApplicationEventPublisher publisher;
        @PostConstruct void begin() { publisher.publishEvent("early"); }
    }

    public static class Mill extends AbstractFactoryBean<Part> {
        public Class<?> getObjectType() { return Part.class; }
        protected Part createInstance() { System.out.println("milling"); return new Part("flour"); }
        protected void destroyInstance(Part part) { System.out.println("sweeping " + part); }
    }

    public static class Replacer implements MethodReplacer {
        public Object reimplement(Object target, Method method, Object[] args) { return method.getName() + Arrays.toString(args); }
    }

    public static class Decoder extends PropertyPlaceholderConfigurer {
        protected String resolvePlaceholder(String key, Properties properties) { return key.startsWith("up.") ? key.toUpperCase() : super.resolvePlaceholder(key, properties); }
    }

    @Bean static Watcher watcher() { return new Watcher(); }
    @Bean static Adder adder() { return new Adder(); }
    @Bean Ear ear() { return new Ear(); }
    @Bean Mouth mouth() { return new Mouth(); }
    @Bean Mouth mute() { return new Mouth(); }
    @Bean Wheel wheel() { return new Wheel(); }
    @Bean Mill partMill() { return new Mill(); }
    @Bean(destroyMethod = "end") @Description("made") Part partMade() { return new Part(); }
    @EventListener void hear(Object event) { System.out.println("method " + event.getClass().getSimpleName()); }
}
