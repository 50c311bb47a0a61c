<%@ page contentType="text/html;charset=UTF-8" %>
<%@ taglib prefix="form" uri="http://www.springframework.org/tags/form" %>
<%@ taglib prefix="spring" uri="http://www.springframework.org/tags" %>
<spring:nestedPath path="singer"><form:input path="name"/><spring:nestedPath path="hall"><form:input path="name"/></spring:nestedPath></spring:nestedPath><form:form modelAttribute="singer">
<spring:bind path="name">${status.path} ${status.errorMessages[0]}</spring:bind><spring:bind path="singer.age">${status.value} ${status.actualValue} ${status.valueType.simpleName}</spring:bind>
</form:form>
