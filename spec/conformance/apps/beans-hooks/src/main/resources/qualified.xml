<?xml version="1.0" encoding="UTF-8"?>
<beans xmlns="http://www.springframework.org/schema/beans" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:p="http://www.springframework.org/schema/p"
       xsi:schemaLocation="
        http://www.springframework.org/schema/beans http://www.springframework.org/schema/beans/spring-beans.xsd">
    <bean id="a" class="com.mill.Part"><qualifier type="com.mill.Wiring$Spare"/></bean>
    <bean id="b" class="com.mill.Part"><qualifier type="com.mill.Wiring$Grain"><attribute key="kind" value="oat"/></qualifier></bean>
    <bean id="c" class="com.mill.Part"><qualifier type="com.mill.Wiring$Grain"><attribute key="kind" value="oat"/><attribute key="grade" value="2"/></qualifier></bean>
    <bean id="d" class="com.mill.Part"><qualifier value="rye"/></bean>
</beans>
