/** The webapp that `init` writes. */
export const STARTER: Readonly<Record<string, string>> = {
  'WEB-INF/web.xml': `<?xml version="1.0" encoding="UTF-8"?>
<web-app xmlns="http://xmlns.jcp.org/xml/ns/javaee" version="4.0">
  <request-character-encoding>UTF-8</request-character-encoding>
  <response-character-encoding>UTF-8</response-character-encoding>

  <servlet>
    <servlet-name>springmvc</servlet-name>
    <servlet-class>org.springframework.web.servlet.DispatcherServlet</servlet-class>
    <init-param>
      <param-name>contextConfigLocation</param-name>
      <param-value>/WEB-INF/springmvc.xml</param-value>
    </init-param>
    <load-on-startup>1</load-on-startup>
  </servlet>
  <servlet-mapping>
    <servlet-name>springmvc</servlet-name>
    <url-pattern>/</url-pattern>
  </servlet-mapping>
</web-app>
`,
  'WEB-INF/springmvc.xml': `<?xml version="1.0" encoding="UTF-8"?>
<beans xmlns="http://www.springframework.org/schema/beans"
       xmlns:context="http://www.springframework.org/schema/context"
       xmlns:mvc="http://www.springframework.org/schema/mvc">
  <!-- A folder under WEB-INF/classes is a package. -->
  <context:component-scan base-package="com.example"/>
  <mvc:annotation-driven/>
  <!-- Files outside WEB-INF are served as they are. -->
  <mvc:default-servlet-handler/>

  <bean class="org.springframework.web.servlet.view.InternalResourceViewResolver">
    <property name="prefix" value="/WEB-INF/views/"/>
    <property name="suffix" value=".eta"/>
  </bean>
</beans>
`,
  'WEB-INF/classes/com/example/HelloController.ts': `import { Controller, GetMapping, Model, RequestParam } from 'beanery';

@Controller()
export class HelloController {
  @GetMapping('/')
  hello(@RequestParam({ defaultValue: 'world' }) name: string, model: Model): string {
    model.addAttribute('name', name);
    return 'hello';
  }
}
`,
  'WEB-INF/views/hello.eta': `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8" />
    <title>Hello</title>
  </head>
  <body>
    <h1>Hello, <%= it.name %>!</h1>
    <form><input name="name" placeholder="Your name" /> <button>Greet</button></form>
  </body>
</html>
`,
};
