<%@ page contentType="text/html;charset=UTF-8" %>
<%@ taglib prefix="form" uri="http://www.springframework.org/tags/form" %>
<%@ taglib prefix="spring" uri="http://www.springframework.org/tags" %>
<spring:eval expression="singer.voice"/> <spring:eval expression="singer.height"/> [<spring:eval expression="singer.hall?.name"/>] <spring:eval expression="T(Math).max(1, 2)"/> <spring:eval expression="cities['bj']"/> <spring:eval expression="pageContext.request.method"/> <spring:eval expression="singer.birthday"/>
