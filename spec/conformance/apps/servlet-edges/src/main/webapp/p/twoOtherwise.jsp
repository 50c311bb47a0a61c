<%@ page contentType="text/html;charset=UTF-8" %><%@ taglib prefix="c" uri="http://java.sun.com/jsp/jstl/core" %><c:choose><c:otherwise>a</c:otherwise><c:when test="true">b</c:when></c:choose>
