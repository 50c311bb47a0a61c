<%@ page contentType="text/html;charset=UTF-8" %>
<%@ taglib prefix="form" uri="http://www.springframework.org/tags/form" %>
<%@ taglib prefix="spring" uri="http://www.springframework.org/tags" %>
<spring:message text="only text"/>|<spring:message code="absent" text=""/>|<spring:message code="welcome" arguments="${singer.songs}"/>|<spring:message code="welcome" arguments="${singer.age}"/>|<spring:message code="welcome" arguments="a"><spring:argument>b</spring:argument></spring:message>|<spring:message code="absent" text="{0}!" arguments="a"/>|<spring:message code="title" var="t" scope="request" htmlEscape="true"/>${requestScope.t}
