<?xml version="1.0" encoding="UTF-8"?>
<beans xmlns="http://www.springframework.org/schema/beans"
       xmlns:context="http://www.springframework.org/schema/context"
       xmlns:mvc="http://www.springframework.org/schema/mvc">

  <context:property-placeholder location="classpath:shelf.properties"/>
  <context:component-scan base-package="shelf.web, shelf.stats"/>

  <mvc:annotation-driven/>
  <mvc:resources mapping="/assets/**" location="/assets/"/>
  <mvc:default-servlet-handler/>
  <mvc:view-controller path="/about" view-name="about"/>

  <mvc:interceptors>
    <bean class="org.springframework.web.servlet.i18n.LocaleChangeInterceptor">
      <property name="paramName" value="lang"/>
      <property name="ignoreInvalidLocale" value="true"/>
    </bean>
    <mvc:interceptor>
      <mvc:mapping path="/books/**"/>
      <mvc:mapping path="/api/**"/>
      <bean class="shelf.web.LoginInterceptor"/>
    </mvc:interceptor>
  </mvc:interceptors>

  <bean id="localeResolver" class="org.springframework.web.servlet.i18n.CookieLocaleResolver">
    <property name="cookieName" value="lang"/>
  </bean>

  <bean id="multipartResolver" class="org.springframework.web.multipart.commons.CommonsMultipartResolver">
    <property name="maxUploadSize" value="${cover.maxBytes}"/>
  </bean>

  <!-- A view called jsp/… is a JSP, and any other is an Eta page. -->
  <bean class="org.springframework.web.servlet.view.InternalResourceViewResolver">
    <property name="viewNames" value="jsp/*"/>
    <property name="prefix" value="/WEB-INF/"/>
    <property name="suffix" value=".jsp"/>
    <property name="order" value="1"/>
  </bean>
  <bean class="org.springframework.web.servlet.view.InternalResourceViewResolver">
    <property name="prefix" value="/WEB-INF/pages/"/>
    <property name="suffix" value=".eta"/>
  </bean>
</beans>
