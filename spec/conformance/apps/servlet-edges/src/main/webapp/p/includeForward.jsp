<%@ page contentType="text/html;charset=UTF-8" %>before<jsp:include page="away.jsp"/>after
