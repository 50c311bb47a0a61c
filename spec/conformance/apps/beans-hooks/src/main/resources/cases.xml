<?xml version="1.0" encoding="UTF-8"?>
<beans xmlns="http://www.springframework.org/schema/beans" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:p="http://www.springframework.org/schema/p"
       xmlns:util="http://www.springframework.org/schema/util"
       xmlns:context="http://www.springframework.org/schema/context"
       xsi:schemaLocation="
        http://www.springframework.org/schema/beans http://www.springframework.org/schema/beans/spring-beans.xsd
        http://www.springframework.org/schema/util http://www.springframework.org/schema/util/spring-util.xsd
        http://www.springframework.org/schema/context http://www.springframework.org/schema/context/spring-context.xsd">
    <beans profile="values">
        <bean class="com.mill.Hooks$Decoder"><property name="properties" value="plain=text"/></bean>
        <bean id="decoded" class="com.mill.Part" p:value="${up.a} ${plain}"/>
        <bean id="outer" class="com.mill.Part" destroy-method="end"><property name="value"><bean id="inner" class="com.mill.Part" destroy-method="end"/></property></bean>
        <bean id="java.lang.Integer.MAX_VALUE" class="org.springframework.beans.factory.config.FieldRetrievingFactoryBean"/>
        <bean id="pi" class="org.springframework.beans.factory.config.FieldRetrievingFactoryBean" p:targetClass="java.lang.Math" p:targetField="PI"/>
        <bean id="decoded.value" class="org.springframework.beans.factory.config.PropertyPathFactoryBean"/>
        <bean id="replacer" class="com.mill.Hooks$Replacer"/>
        <bean id="replaced" class="com.mill.Part"><replaced-method name="greet" replacer="replacer"><arg-type>String</arg-type><arg-type match="int"/></replaced-method></bean>
        <bean id="greeting" factory-bean="replaced" factory-method="greet"><constructor-arg value="Ann"/><constructor-arg value="2"/></bean>
        <bean id="text" class="java.lang.String"><constructor-arg value="rye"/></bean>
        <bean id="number" class="java.lang.Integer" factory-method="valueOf"><constructor-arg value="7"/></bean>
        <bean id="price" class="java.math.BigDecimal"><constructor-arg value="1.10"/></bean>
        <bean id="map" class="java.util.HashMap"><constructor-arg><map><entry key="a" value="1"/></map></constructor-arg></bean>
        <bean id="format" class="java.text.SimpleDateFormat"><constructor-arg value="yyyy-MM-dd"/></bean>
        <bean id="day" factory-bean="format" factory-method="parse"><constructor-arg value="2020-02-03"/></bean>
        <bean id="sum" class="com.mill.Part" p:value="#{number * 1.5} #{T(java.lang.Math).max(number, 9)} #{map.a} #{{1,2,3}.?[#this > 1]} #{text?.toUpperCase()}"/>
        <bean class="org.springframework.beans.factory.config.CustomScopeConfigurer">
            <property name="scopes"><map><entry key="thread"><bean class="org.springframework.context.support.SimpleThreadScope"/></entry></map></property>
        </bean>
        <bean id="threaded" class="com.mill.Part" scope="thread"/>
    </beans>
    <beans profile="idref"><bean class="com.mill.Part"><property name="value"><idref bean="absent"/></property></bean></beans>
    <beans profile="depends"><bean id="a" class="com.mill.Part" depends-on="b"/><bean id="b" class="com.mill.Part" depends-on="a"/></beans>
    <beans profile="depends-absent"><bean id="a" class="com.mill.Part" depends-on="b"/></beans>
    <beans profile="init"><bean id="a" class="com.mill.Part" destroy-method="end"/><bean id="b" class="com.mill.Part" init-method="fail"/></beans>
    <beans profile="number"><bean id="a" class="com.mill.Part" p:size="big"/></beans>
    <beans profile="reference"><bean id="a" class="com.mill.Part" p:size-ref="b"/><bean id="b" class="com.mill.Part"/></beans>
    <beans profile="arguments"><bean id="a" class="com.mill.Part"><constructor-arg value="1"/><constructor-arg value="2"/></bean></beans>
    <beans profile="factory"><bean id="a" class="com.mill.Part" factory-method="absent"/></beans>
    <beans profile="scope"><bean id="a" class="com.mill.Part" scope="request"/></beans>
    <beans profile="expression"><bean id="a" class="com.mill.Part" p:value="#{absent.x}"/></beans>
    <beans profile="parent"><bean id="a" parent="absent"/></beans>
    <beans profile="abstract"><bean id="a" class="com.mill.Part" p:value-ref="b"/><bean id="b" abstract="true"/></beans>
    <beans profile="prototypes"><bean id="a" class="com.mill.Part" scope="prototype" p:value-ref="b"/><bean id="b" class="com.mill.Part" scope="prototype" p:value-ref="a"/></beans>
    <beans profile="constructors"><bean id="a" class="com.mill.Part"><constructor-arg ref="b"/></bean><bean id="b" class="com.mill.Part"><constructor-arg ref="a"/></bean></beans>
    <beans profile="destroy"><bean id="a" class="com.mill.Part" destroy-method="absent"/></beans>
    <beans profile="nested"><bean id="a" class="com.mill.Part" p:value.value="1"/></beans>
</beans>
