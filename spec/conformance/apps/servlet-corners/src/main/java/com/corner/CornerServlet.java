package com.corner;

import java.io.IOException;
import javax.servlet.ServletException;
import javax.servlet.annotation.WebServlet;
import javax.servlet.http.*;

@WebServlet("/do/*")
public class CornerServlet extends HttpServlet {
    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws ServletException, IOException {
        switch (request.getPathInfo()) {
            case "/locked":
                try {
                    request.getParameterMap().put("b", new String[] {"2"});
                } catch (RuntimeException e) {
                    response.getWriter().println(e.getClass().getName());
                }
                try {
                    request.getParameterMap().remove("a");
                } catch (RuntimeException e) {
                    response.getWriter().println(e.getClass().getName());
                }
                break;
            case "/sameMap":
                request.getParameterMap().get("a")[0] = "changed";
                response.getWriter().print(request.getParameterMap().get("a")[0] + " " + request.getParameter("a"));
                break;
            case "/streamThenPage":
                response.getOutputStream().print("lost");
                request.getRequestDispatcher("/shown.jsp?name=a").forward(request, response);
                break;
            case "/streamThenInclude":
                response.getOutputStream().print("kept ");
                request.getRequestDispatcher("/shown.jsp?name=b").include(request, response);
                break;
            case "/lostPage":
                response.sendError(402);
                break;
            default:
                response.sendError(409);
        }
    }
}
