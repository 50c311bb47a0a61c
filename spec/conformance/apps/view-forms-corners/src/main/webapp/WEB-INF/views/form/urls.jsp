<%@ page contentType="text/html;charset=UTF-8" %>
<%@ taglib prefix="form" uri="http://www.springframework.org/tags/form" %>
<%@ taglib prefix="spring" uri="http://www.springframework.org/tags" %>
<spring:url value="/" /> <spring:url value="/a" context="/"/> <spring:url value=""/> <spring:url value="/a/{b}?c={d}"><spring:param name="b" value="x y"/><spring:param name="d" value="1&2"/><spring:param name="e"/><spring:param name="e" value="2"/></spring:url> <spring:url value="//cdn.example/a"/>
