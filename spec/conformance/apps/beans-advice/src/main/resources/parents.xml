<?xml version="1.0" encoding="UTF-8"?>
<beans xmlns="http://www.springframework.org/schema/beans" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:p="http://www.springframework.org/schema/p"
       xmlns:aop="http://www.springframework.org/schema/aop"
       xsi:schemaLocation="
        http://www.springframework.org/schema/beans http://www.springframework.org/schema/beans/spring-beans.xsd
        http://www.springframework.org/schema/aop http://www.springframework.org/schema/aop/spring-aop.xsd">
    <bean id="stone" class="com.mill.Advising$Stone"/>
    <bean id="loud" class="com.mill.Advising$Loud"/>
    <bean id="wrapped" class="org.springframework.aop.framework.ProxyFactoryBean" p:interceptorNames="loud,stone"/>
    <aop:config proxy-target-class="true">
        <aop:aspect><aop:declare-parents types-matching="com.mill.*.Stone" implement-interface="com.mill.Advising.Counter" default-impl="com.mill.Advising$Tally"/></aop:aspect>
    </aop:config>
</beans>
