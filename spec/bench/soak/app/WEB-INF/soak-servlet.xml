<beans xmlns="http://www.springframework.org/schema/beans"
       xmlns:context="http://www.springframework.org/schema/context"
       xmlns:mvc="http://www.springframework.org/schema/mvc">
  <context:component-scan base-package="soak"/>
  <mvc:annotation-driven/>
  <mvc:default-servlet-handler/>
</beans>
