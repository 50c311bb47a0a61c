package com.ferry;

import javax.servlet.*;
import org.springframework.web.context.WebApplicationContext;
import org.springframework.web.filter.*;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.FrameworkServlet;
import org.springframework.web.servlet.support.AbstractAnnotationConfigDispatcherServletInitializer;

public class Start extends AbstractAnnotationConfigDispatcherServletInitializer {
    @Override protected Class<?>[] getRootConfigClasses() { return null; }
    @Override protected Class<?>[] getServletConfigClasses() { return new Class<?>[] {Web.class}; }
    @Override protected String[] getServletMappings() { return new String[] {"/", "/api/*", "*.do"}; }
    @Override protected Filter[] getServletFilters() { return new Filter[] {new CharacterEncodingFilter("UTF-8", true), new HiddenHttpMethodFilter()}; }

    @Override
    protected FrameworkServlet createDispatcherServlet(WebApplicationContext context) {
        DispatcherServlet servlet = (DispatcherServlet) super.createDispatcherServlet(context);
        servlet.setThrowExceptionIfNoHandlerFound(true);
        return servlet;
    }

    @Override
    protected void customizeRegistration(ServletRegistration.Dynamic registration) {
        registration.setMultipartConfig(new MultipartConfigElement("", 10, 2000, 0));
        registration.setInitParameter("detectAllViewResolvers", "true");
    }
}
