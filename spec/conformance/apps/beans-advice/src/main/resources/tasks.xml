<?xml version="1.0" encoding="UTF-8"?>
<beans xmlns="http://www.springframework.org/schema/beans" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:p="http://www.springframework.org/schema/p"
       xmlns:task="http://www.springframework.org/schema/task"
       xsi:schemaLocation="
        http://www.springframework.org/schema/beans http://www.springframework.org/schema/beans/spring-beans.xsd
        http://www.springframework.org/schema/task http://www.springframework.org/schema/task/spring-task.xsd">
    <task:executor id="pool" pool-size="1-5" queue-capacity="10"/>
    <task:scheduler id="clock" pool-size="2"/>
    <task:annotation-driven executor="pool" scheduler="clock"/>
    <bean id="miller" class="com.mill.Tasks$Miller"/>
    <bean id="latch" class="java.util.concurrent.CountDownLatch"><constructor-arg value="2"/></bean>
    <task:scheduled-tasks scheduler="clock"><task:scheduled ref="latch" method="countDown" fixed-rate="2"/></task:scheduled-tasks>
</beans>
