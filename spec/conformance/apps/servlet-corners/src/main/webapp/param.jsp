<%@ page contentType="text/html;charset=UTF-8" session="false" %><% request.setCharacterEncoding("UTF-8"); %><jsp:include page="shown.jsp"><jsp:param name="name" value="茶 &"/></jsp:include>
