package com.inn;

import javax.servlet.http.*;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.*;

public class Watch implements HandlerInterceptor {
    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) throws Exception {
        System.out.println(handler + " " + ((HandlerMethod) handler).getMethod());
        if (request.getParameter("away") != null) throw new ModelAndViewDefiningException(new ModelAndView("show", "a", "turned away"));
        return true;
    }

    @Override
    public void postHandle(HttpServletRequest request, HttpServletResponse response, Object handler, ModelAndView result) {
        System.out.println(result == null ? "no view" : result.getViewName() + " " + result.getModel().keySet());
        response.setHeader("X-After", "yes");
    }

    @Override
    public void afterCompletion(HttpServletRequest request, HttpServletResponse response, Object handler, Exception failure) {
        System.out.println("done " + response.getStatus() + " " + failure);
    }
}
