<%@ page contentType="text/html;charset=UTF-8" %>
<%@ taglib prefix="form" uri="http://www.springframework.org/tags/form" %>
<%@ taglib prefix="spring" uri="http://www.springframework.org/tags" %>
<form:form modelAttribute="absent" action="" id="" acceptCharset="UTF-8" target="_top"><form:errors path="name"/></form:form><form:errors path="absent.*"/>
