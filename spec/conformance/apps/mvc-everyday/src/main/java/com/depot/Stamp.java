package com.depot;

import org.springframework.ui.ModelMap;
import org.springframework.web.context.request.WebRequest;
import org.springframework.web.context.request.WebRequestInterceptor;

public class Stamp implements WebRequestInterceptor {
    public void preHandle(WebRequest request) { System.out.println("before " + request.getDescription(false)); }
    public void postHandle(WebRequest request, ModelMap model) { if (model != null) model.addAttribute("stamp", "stamped"); }
    public void afterCompletion(WebRequest request, Exception e) { System.out.println("after " + e); }
}
