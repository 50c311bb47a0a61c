package com.depot;

import java.io.*;
import java.util.*;
import javax.servlet.*;
import javax.servlet.annotation.WebServlet;
import javax.servlet.http.*;

@WebServlet("/answer/*")
public class AnswerServlet extends HttpServlet {
    @Override
    protected void service(HttpServletRequest request, HttpServletResponse response) throws IOException, ServletException {
        switch (request.getPathInfo()) {
            case "/short":
                response.setContentLength(3);
                response.getWriter().print("abcdef");
                break;
            case "/locale":
                response.setLocale(new Locale(request.getParameter("language")));
                response.setContentType("text/plain");
                response.getWriter().print(response.getCharacterEncoding());
                break;
            case "/headers":
                response.setContentType("text/plain; format=flowed; charset=utf-8");
                response.setHeader("X-Null", null);
                response.setHeader("X-Empty", "");
                response.setHeader("X-Break", "a\r\nb");
                response.getWriter().print(response.getContentType() + " " + response.getCharacterEncoding() + " " + response.getHeader("Content-Type")
                        + " " + response.containsHeader("content-type") + " " + response.getHeaderNames());
                break;
            case "/error":
                response.sendError(Integer.parseInt(request.getParameter("code")));
                break;
            case "/throw":
                throw new UnsupportedOperationException("no");
            case "/redirectThenThrow":
                response.sendRedirect("away");
                throw new IllegalStateException("late");
            case "/file":
                request.getRequestDispatcher("/files/digits.txt").forward(request, response);
                break;
            case "/typed":
                response.setContentType("text/html;charset=UTF-8");
                response.getWriter();
                request.getRequestDispatcher("/files/note.html").forward(request, response);
                break;
            case "/stream":
                ServletOutputStream out = response.getOutputStream();
                out.print(1.0);
                out.println('c');
                out.println(2.0);
                out.println();
                out.write(65);
                break;
            case "/context":
                ServletContext context = getServletContext();
                response.getWriter().print(context.getRealPath("/").endsWith(File.separator) + " " + context.getRealPath("").endsWith(File.separator) + " "
                        + context.getRealPath("/files/").endsWith(File.separator) + " " + context.getRealPath("files").endsWith("files") + " "
                        + context.getRealPath("/new/").endsWith(File.separator) + " " + context.getResourcePaths("/absent") + " " + context.getRequestDispatcher("/../x")
                        + " " + context.getEffectiveMajorVersion() + " " + request.getRemoteAddr() + " " + request.getLocalAddr());
                break;
            case "/mime":
                for (String type : "xml ico map md ttf eot otf woff mp3 mp4 avi wav flv doc docx xls ppt csv rar gz 7z tar exe apk jar webp bmp swf properties sql java less".split(" ")) {
                    response.getWriter().println(type + " " + getServletContext().getMimeType("a." + type));
                }
                break;
            case "/attributes":
                request.setAttribute("zebra", 1);
                request.setAttribute("apple", 2);
                request.setAttribute("mango", 3);
                HttpSession session = request.getSession();
                session.setAttribute("zebra", 1);
                session.setAttribute("apple", 2);
                session.setAttribute("mango", 3);
                response.getWriter().print(Collections.list(request.getAttributeNames()) + " " + Collections.list(session.getAttributeNames()));
                break;
            case "/cookie":
                Cookie cookie = new Cookie("name", request.getParameter("value"));
                response.addCookie(cookie);
                break;
            default:
                response.setStatus(Integer.parseInt(request.getPathInfo().substring(1)));
                response.setContentType("text/plain");
                response.getWriter().print("body");
        }
    }
}
