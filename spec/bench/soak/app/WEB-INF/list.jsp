<%@ page contentType="text/html;charset=UTF-8" %>
<%@ taglib prefix="c" uri="http://java.sun.com/jsp/jstl/core" %>
<c:forEach items="${teas}" var="tea"><p><c:out value="${tea}"/> ${sessionScope.user}</p></c:forEach>
