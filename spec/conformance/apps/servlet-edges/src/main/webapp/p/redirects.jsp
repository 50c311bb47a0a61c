<% response.sendRedirect("plain.jsp"); %>inner
