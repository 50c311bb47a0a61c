<%@ page contentType="text/html;charset=UTF-8" %>dropped<% out.clear(); out = pageContext.pushBody(); response.getOutputStream().write(65); %>
