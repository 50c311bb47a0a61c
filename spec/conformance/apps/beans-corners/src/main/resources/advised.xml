<?xml version="1.0" encoding="UTF-8"?>
<beans xmlns="http://www.springframework.org/schema/beans" xmlns:p="http://www.springframework.org/schema/p"
       xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
       xsi:schemaLocation="http://www.springframework.org/schema/beans http://www.springframework.org/schema/beans/spring-beans.xsd">
    <bean id="target" class="com.mill.Stone"/>
    <bean id="announce" class="com.mill.Announce"/>
    <bean id="named" class="org.springframework.aop.support.NameMatchMethodPointcutAdvisor" p:advice-ref="announce" p:mappedName="gr*"/>
    <bean id="regex" class="org.springframework.aop.support.RegexpMethodPointcutAdvisor" p:advice-ref="announce" p:pattern=".*weigh"/>
    <bean id="stone" class="org.springframework.aop.framework.ProxyFactoryBean" p:target-ref="target"
          p:proxyInterfaces="com.mill.Grinder" p:interceptorNames="named,regex"/>
</beans>
