package corners;

import java.io.IOException;
import javax.servlet.ServletException;
import javax.servlet.http.*;

/** Answers /Dates with the lines of corners.Dates, and so on. */
public class CornersServlet extends HttpServlet {
    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException, ServletException {
        response.setContentType("text/plain;charset=UTF-8");
        try {
            Lines lines = (Lines) Class.forName("corners." + request.getPathInfo().substring(1)).getConstructor().newInstance();
            response.getWriter().write(lines.text());
        } catch (Exception e) {
            throw new ServletException(e);
        }
    }
}
