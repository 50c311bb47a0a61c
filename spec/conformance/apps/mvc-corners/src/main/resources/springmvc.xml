<?xml version="1.0" encoding="UTF-8"?>
<beans xmlns="http://www.springframework.org/schema/beans"
       xmlns:mvc="http://www.springframework.org/schema/mvc"
       xmlns:context="http://www.springframework.org/schema/context"
       xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
       xsi:schemaLocation="
        http://www.springframework.org/schema/beans http://www.springframework.org/schema/beans/spring-beans.xsd
        http://www.springframework.org/schema/mvc http://www.springframework.org/schema/mvc/spring-mvc.xsd
        http://www.springframework.org/schema/context http://www.springframework.org/schema/context/spring-context.xsd">
  <context:component-scan base-package="com.inn"/>
  <mvc:annotation-driven/>
  <mvc:resources mapping="/static/**" location="/static/" cache-period="0"/>
  <mvc:resources mapping="/*.css" location="/static/"/>
  <mvc:resources mapping="/home.html" location="/static/index.html"/>
  <mvc:resources mapping="/index.html" location="/static/index.html"/>
  <mvc:resources mapping="/bare/**" location="/static"/>
  <mvc:resources mapping="/relative/**" location="static/"/>
  <mvc:view-controller path="/go" view-name="redirect:/plain"/>
  <mvc:view-controller path="/rooms/{id}" view-name="show"/>
  <mvc:interceptors>
    <mvc:interceptor>
      <mvc:mapping path="/watched/**"/>
      <bean class="com.inn.Watch"/>
    </mvc:interceptor>
  </mvc:interceptors>
  <bean class="org.springframework.web.servlet.view.ResourceBundleViewResolver">
    <property name="basename" value="views"/>
    <property name="order" value="0"/>
  </bean>
  <bean class="org.springframework.web.servlet.view.InternalResourceViewResolver">
    <property name="prefix" value="/WEB-INF/views/"/>
    <property name="suffix" value=".jsp"/>
  </bean>
  <bean id="viewNameTranslator" class="org.springframework.web.servlet.view.DefaultRequestToViewNameTranslator">
    <property name="stripExtension" value="true"/>
  </bean>
  <bean id="multipartResolver" class="org.springframework.web.multipart.commons.CommonsMultipartResolver">
    <property name="maxUploadSize" value="1000"/>
    <property name="resolveLazily" value="true"/>
  </bean>
  <mvc:cors>
    <mvc:mapping path="/cellar/open" allowed-origins="http://a.test" allowed-methods="PUT" exposed-headers="X-A"/>
  </mvc:cors>
  <bean class="org.springframework.web.servlet.handler.SimpleServletHandlerAdapter"/>
  <bean name="/forwarded" class="org.springframework.web.servlet.mvc.ParameterizableViewController">
    <property name="viewName" value="forward:/arguments/flags"/>
    <property name="synchronizeOnSession" value="true"/>
  </bean>
</beans>
