<?xml version="1.0" encoding="UTF-8"?>
<beans xmlns="http://www.springframework.org/schema/beans"
       xmlns:p="http://www.springframework.org/schema/p"
       xmlns:context="http://www.springframework.org/schema/context"
       xmlns:mvc="http://www.springframework.org/schema/mvc"
       xmlns:tx="http://www.springframework.org/schema/tx"
       xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
       xsi:schemaLocation="
        http://www.springframework.org/schema/beans http://www.springframework.org/schema/beans/spring-beans.xsd
        http://www.springframework.org/schema/context http://www.springframework.org/schema/context/spring-context.xsd
        http://www.springframework.org/schema/tx http://www.springframework.org/schema/tx/spring-tx.xsd
        http://www.springframework.org/schema/mvc http://www.springframework.org/schema/mvc/spring-mvc.xsd">

    <context:component-scan base-package="com.mill.web"/>
    <mvc:annotation-driven/>
    <tx:annotation-driven/>
    <bean id="dataSource" class="com.mysql.cj.jdbc.MysqlDataSource" p:user="conformance" p:password="conformance"
          p:url="jdbc:mysql://127.0.0.1:3306/data_plugins"/>
    <bean id="jdbc" class="org.springframework.jdbc.core.JdbcTemplate" p:dataSource-ref="dataSource"/>
    <bean id="transactionManager" class="org.springframework.jdbc.datasource.DataSourceTransactionManager"
          p:dataSource-ref="dataSource"/>
    <bean id="factory" class="org.mybatis.spring.SqlSessionFactoryBean" p:dataSource-ref="dataSource"
          p:typeHandlersPackage="com.mill.model">
        <property name="plugins">
            <array>
                <bean class="com.github.pagehelper.PageInterceptor"/>
                <bean class="com.mill.plugin.Audit"/>
                <bean class="com.mill.plugin.FirstTwo"/>
            </array>
        </property>
    </bean>
    <bean class="org.mybatis.spring.mapper.MapperScannerConfigurer" p:basePackage="com.mill.dao"/>
    <bean id="store" class="org.springframework.transaction.interceptor.TransactionProxyFactoryBean"
          p:transactionManager-ref="transactionManager">
        <property name="target">
            <bean class="com.mill.web.Store" p:jdbc-ref="jdbc"/>
        </property>
        <property name="transactionAttributes">
            <props>
                <prop key="empty*">PROPAGATION_REQUIRED,-java.io.IOException,+IllegalStateException</prop>
                <prop key="*">PROPAGATION_REQUIRED,readOnly</prop>
            </props>
        </property>
    </bean>
</beans>
