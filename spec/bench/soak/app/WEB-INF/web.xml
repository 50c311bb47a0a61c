<web-app xmlns="http://xmlns.jcp.org/xml/ns/javaee" version="4.0">
  <request-character-encoding>UTF-8</request-character-encoding>
  <servlet>
    <servlet-name>soak</servlet-name>
    <servlet-class>org.springframework.web.servlet.DispatcherServlet</servlet-class>
    <load-on-startup>1</load-on-startup>
    <multipart-config/>
  </servlet>
  <servlet-mapping>
    <servlet-name>soak</servlet-name>
    <url-pattern>/</url-pattern>
  </servlet-mapping>
</web-app>
