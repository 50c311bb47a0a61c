<%@ page contentType="text/html;charset=UTF-8" %>
<%@ taglib prefix="form" uri="http://www.springframework.org/tags/form" %>
<%@ taglib prefix="spring" uri="http://www.springframework.org/tags" %>
<form:form modelAttribute="singer">
<form:checkboxes path="songs" items="${cities}" id="s" disabled="true" onclick="a()"/><form:checkbox path="soloist" value="no"/><form:checkbox path="contacts" value="mail"/><form:checkbox path="age" value="${28}" readonly="true"/>
<form:radiobutton path="age"/><form:radiobutton path="name" value="" label=""/><form:radiobuttons path="voice" items="${voices}" element="div"/><form:radiobutton path="hall.id" value="2"/>
</form:form>
