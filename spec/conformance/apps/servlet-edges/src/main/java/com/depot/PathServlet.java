package com.depot;

import java.io.IOException;
import javax.servlet.ServletConfig;
import javax.servlet.ServletException;
import javax.servlet.http.*;

public class PathServlet extends HttpServlet {
    private String steps = "";

    @Override
    public void init(ServletConfig config) throws ServletException {
        steps += "before ";
        super.init(config);
        steps += "after";
    }

    @Override
    public void init() {
        steps += "plain ";
    }

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        HttpServletMapping mapping = request.getHttpServletMapping();
        response.getWriter().print(steps + " [" + request.getServletPath() + "] " + request.getPathInfo() + " " + mapping.getMappingMatch()
                + " [" + mapping.getPattern() + "] [" + mapping.getMatchValue() + "] " + request.getContextPath());
    }
}
