<?xml version="1.0" encoding="UTF-8"?>
<beans xmlns="http://www.springframework.org/schema/beans" xmlns:p="http://www.springframework.org/schema/p"
       xmlns:util="http://www.springframework.org/schema/util"
       xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
       xsi:schemaLocation="http://www.springframework.org/schema/beans http://www.springframework.org/schema/beans/spring-beans.xsd
        http://www.springframework.org/schema/util http://www.springframework.org/schema/util/spring-util.xsd">
    <bean id="sack" class="com.mill.Sack" p:name="rye" p:kilos="5"/>
    <util:property-path id="path" path="sack.kilos"/>
    <bean id="invoked" class="org.springframework.beans.factory.config.MethodInvokingFactoryBean"
          p:targetObject-ref="sack" p:targetMethod="getName"/>
    <bean id="number" class="java.lang.Integer"><constructor-arg value="12"/></bean>
    <bean id="money" class="java.math.BigDecimal"><constructor-arg value="1.10"/></bean>
    <bean id="list" class="java.util.ArrayList">
        <constructor-arg><list><value>a</value><idref bean="sack"/></list></constructor-arg>
    </bean>
    <bean id="map" class="java.util.HashMap">
        <constructor-arg><map><entry key="a" value="1"/></map></constructor-arg>
    </bean>
    <bean id="day" class="java.time.LocalDate" factory-method="parse"><constructor-arg value="2020-01-02"/></bean>
    <bean id="locale" class="java.util.Locale"><constructor-arg value="zh"/><constructor-arg value="CN"/></bean>
    <bean id="charset" class="java.nio.charset.Charset" factory-method="forName"><constructor-arg value="UTF-8"/></bean>
    <bean id="epoch" class="java.util.Date"><constructor-arg type="long" value="0"/></bean>
    <bean id="text" class="java.lang.String"><constructor-arg value="plain"/></bean>
    <util:list id="typed" value-type="java.lang.Double"><value>1</value></util:list>
    <bean id="fromParent" parent="sack" p:kilos="#{sack.kilos + 1}"/>
</beans>
