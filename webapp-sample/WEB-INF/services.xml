<?xml version="1.0" encoding="UTF-8"?>
<beans xmlns="http://www.springframework.org/schema/beans"
       xmlns:context="http://www.springframework.org/schema/context"
       xmlns:p="http://www.springframework.org/schema/p">

  <context:property-placeholder location="classpath:shelf.properties"/>
  <context:component-scan base-package="shelf.books"/>

  <bean id="library" class="shelf.books.Library">
    <constructor-arg>
      <list>
        <bean class="shelf.books.Book" p:title="红楼梦" p:author="曹雪芹" p:year="1791" p:genre="NOVEL" p:read="true"/>
        <bean class="shelf.books.Book" p:title="Pride and Prejudice" p:author="Jane Austen" p:year="1813" p:genre="NOVEL" p:read="true"/>
        <bean class="shelf.books.Book" p:title="唐诗三百首" p:author="孙洙" p:year="1763" p:genre="POETRY"/>
        <bean class="shelf.books.Book" p:title="On the Origin of Species" p:author="Charles Darwin" p:year="1859" p:genre="SCIENCE"/>
        <bean class="shelf.books.Book" p:title="Leaves of Grass" p:author="Walt Whitman" p:year="1855" p:genre="POETRY" p:read="true"/>
        <bean class="shelf.books.Book" p:title="资治通鉴" p:author="司马光" p:year="1084" p:genre="HISTORY"/>
        <bean class="shelf.books.Book" p:title="Frankenstein" p:author="Mary Shelley" p:year="1818" p:genre="NOVEL"/>
        <bean class="shelf.books.Book" p:title="天工开物" p:author="宋应星" p:year="1637" p:genre="SCIENCE"/>
      </list>
    </constructor-arg>
    <property name="covers" ref="covers"/>
  </bean>

  <bean id="messageSource" class="org.springframework.context.support.ResourceBundleMessageSource">
    <property name="basename" value="messages"/>
    <property name="defaultEncoding" value="UTF-8"/>
    <property name="fallbackToSystemLocale" value="false"/>
  </bean>
</beans>
